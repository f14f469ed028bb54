package weir.internal.plants.stormwater;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** Where curves are drawn. */
final class Grid {
    private Grid() {}

    static double[] linear(double from, double to, int points) {
        return IntStream.range(0, points)
                .mapToDouble(i -> from + (to - from) * i / (points - 1))
                .toArray();
    }

    static double[] logarithmic(double from, double to, int points) {
        return map(linear(Math.log(from), Math.log(to), points), Math::exp);
    }

    static double[] map(double[] x, DoubleUnaryOperator curve) {
        return Arrays.stream(x).map(curve).toArray();
    }
}
