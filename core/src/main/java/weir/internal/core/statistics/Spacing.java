package weir.internal.core.statistics;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** Points at which a curve is drawn or a range is scanned. There are at least two, and the ends are among them. */
public final class Spacing {
    private Spacing() {}

    public static double[] linear(double from, double to, int points) {
        return IntStream.range(0, points)
                .mapToDouble(i -> from + (to - from) * i / (points - 1))
                .toArray();
    }

    /** In equal ratios. The ends are exact, since they are often bounds. */
    public static double[] logarithmic(double from, double to, int points) {
        return IntStream.range(0, points)
                .mapToDouble(i -> i == points - 1 ? to : from * Math.pow(to / from, i / (points - 1.0)))
                .toArray();
    }

    public static double[] map(double[] x, DoubleUnaryOperator curve) {
        return Arrays.stream(x).map(curve).toArray();
    }
}
