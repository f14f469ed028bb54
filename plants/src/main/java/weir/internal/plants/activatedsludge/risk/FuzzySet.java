package weir.internal.plants.activatedsludge.risk;

/** Membership that rises from 0 at {@code from} to 1 at {@code peak} and falls to 0 at {@code to}. */
record FuzzySet(double from, double peak, double to) {
    static FuzzySet triangle(double from, double peak, double to) {
        return new FuzzySet(from, peak, to);
    }

    /** 1 up to {@code peak}. */
    static FuzzySet falling(double peak, double to) {
        return new FuzzySet(Double.NEGATIVE_INFINITY, peak, to);
    }

    /** 1 from {@code peak} on. */
    static FuzzySet rising(double from, double peak) {
        return new FuzzySet(from, peak, Double.POSITIVE_INFINITY);
    }

    /** An undefined input (NaN) belongs to no set. */
    double degree(double x) {
        if (x <= peak) {
            return from == Double.NEGATIVE_INFINITY ? 1 : x > from ? (x - from) / (peak - from) : 0;
        }
        if (x > peak) {
            return to == Double.POSITIVE_INFINITY ? 1 : x < to ? (to - x) / (to - peak) : 0;
        }
        return 0;
    }
}
