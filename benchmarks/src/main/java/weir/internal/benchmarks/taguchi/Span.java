package weir.internal.benchmarks.taguchi;

/** A factor's range. It is divided and shrunk in logarithms if it lies above 0, and linearly if not. */
record Span(double from, double to, boolean logarithmic) {
    static Span of(double from, double to) {
        return new Span(from, to, from > 0);
    }

    /** Level 0 and level 2 are the ends. */
    double level(int level) {
        return level == 0 ? from : level == 2 ? to : value((scaled(from) + scaled(to)) / 2);
    }

    /** The part of this range, {@code share} of it wide, that is as nearly centred on {@code centre} as fits. */
    Span around(double centre, double share) {
        double half = share * (scaled(to) - scaled(from)) / 2;
        if (scaled(centre) - half <= scaled(from)) {
            return new Span(from, value(scaled(from) + 2 * half), logarithmic);
        }
        if (scaled(centre) + half >= scaled(to)) {
            return new Span(value(scaled(to) - 2 * half), to, logarithmic);
        }
        return new Span(value(scaled(centre) - half), value(scaled(centre) + half), logarithmic);
    }

    private double scaled(double value) {
        return logarithmic ? Math.log(value) : value;
    }

    private double value(double scaled) {
        return logarithmic ? Math.exp(scaled) : scaled;
    }
}
