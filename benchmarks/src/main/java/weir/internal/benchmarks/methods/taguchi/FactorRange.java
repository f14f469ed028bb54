package weir.internal.benchmarks.methods.taguchi;

/** A factor's range. It is divided and shrunk in logarithms if it lies above 0, and linearly if not. */
record FactorRange(double from, double to, boolean logarithmic) {
    static FactorRange of(double from, double to) {
        return new FactorRange(from, to, from > 0);
    }

    /** Level 0 and level 2 are the ends. */
    double level(int level) {
        return level == 0 ? from : level == 2 ? to : value((scaled(from) + scaled(to)) / 2);
    }

    /** The part of this range, {@code share} of it wide, that is as nearly centred on {@code centre} as fits. */
    FactorRange around(double centre, double share) {
        double half = share * (scaled(to) - scaled(from)) / 2;
        if (scaled(centre) - half <= scaled(from)) {
            return new FactorRange(from, value(scaled(from) + 2 * half), logarithmic);
        }
        if (scaled(centre) + half >= scaled(to)) {
            return new FactorRange(value(scaled(to) - 2 * half), to, logarithmic);
        }
        return new FactorRange(value(scaled(centre) - half), value(scaled(centre) + half), logarithmic);
    }

    private double scaled(double value) {
        return logarithmic ? Math.log(value) : value;
    }

    private double value(double scaled) {
        return logarithmic ? Math.exp(scaled) : scaled;
    }
}
