package weir.internal.plants.chemistry;

/**
 * One empirical by-product equation: a product of powers of five factors, times the growth of a power of time. It is
 * worked in logarithms, so that all the equations of a tank share seven of them and need no {@code pow}.
 */
record Regression(
        double logScale, double carbon, double chlorine, double bromide, double pH, double warmth, double time) {

    /** What the exponents multiply: the logarithms of the factors, and of the hours at a tank's inlet and outlet. */
    record Terms(double carbon, double chlorine, double bromide, double pH, double warmth, double from, double to) {}

    /** A (TOC·UV)^a C0^b Br^c d^(pH - pH0) e^(T - 20) t^g. Its terms hold the pH and T - 20 themselves. */
    static Regression exponential(
            double pH0, double scale, double a, double b, double c, double d, double e, double g) {
        return new Regression(Math.log(scale) - pH0 * Math.log(d), a, b, c, Math.log(d), Math.log(e), g);
    }

    /** A TOC^a C0^b Br^c pH^d T^e t^g. */
    static Regression power(double scale, double a, double b, double c, double d, double e, double g) {
        return new Regression(Math.log(scale), a, b, c, d, e, g);
    }

    /** µg/L formed. Nothing has formed at time 0, even where the exponent of time is negative. */
    double increment(Terms x) {
        double log = logScale
                + carbon * x.carbon
                + chlorine * x.chlorine
                + bromide * x.bromide
                + pH * x.pH
                + warmth * x.warmth;
        double before = x.from == Double.NEGATIVE_INFINITY ? 0 : Math.exp(log + time * x.from);
        return Math.exp(log + time * x.to) - before;
    }
}
