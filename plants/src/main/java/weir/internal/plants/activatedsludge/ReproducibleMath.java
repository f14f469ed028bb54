package weir.internal.plants.activatedsludge;

/**
 * Functions for the inner loop, made of additions and multiplications so that vector lanes, every compiler and every
 * machine give the same bits. The library's exp does not.
 */
final class ReproducibleMath {
    /** Keeps a quotient of two zeros at zero. */
    static final double TINY = 1e-280;

    /** Beyond this, exp(-x) is below 1e-26 and the series is no longer accurate. */
    static final double MAX_EXPONENT = 60;

    private ReproducibleMath() {}

    /** max(x, 0), without a branch. */
    static double positive(double x) {
        return (x + Math.abs(x)) * 0.5;
    }

    /** exp(-x) for x from -5 to {@link #MAX_EXPONENT}, as a Taylor series of exp(-x/64) squared six times. */
    static double expOfMinus(double x) {
        double u = x * (-1.0 / 64);
        double uu = u * u;
        double y = ((u * (1.0 / 120) + 1.0 / 24 + uu * (1.0 / 720)) * uu + (u * (1.0 / 6) + 0.5)) * uu + (u + 1);
        y *= y;
        y *= y;
        y *= y;
        y *= y;
        y *= y;
        return y * y;
    }
}
