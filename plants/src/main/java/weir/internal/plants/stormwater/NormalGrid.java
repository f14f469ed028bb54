package weir.internal.plants.stormwater;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import weir.internal.core.statistics.Distribution;

/** The standard normal distribution, on a grid from -8 to 8 in steps of 0.01. */
final class NormalGrid {
    static final int NODES = 1601;

    private static final double STEP = 0.01;
    private static final double REACH = 8;
    private static final double[] DENSITY = tabulate(NormalGrid::density);
    private static final double[] PROBABILITY = tabulate(Distribution::phi);
    private static final double TOTAL = Arrays.stream(DENSITY).sum();

    private NormalGrid() {}

    static double node(int index) {
        return index * STEP - REACH;
    }

    static double density(double z) {
        return Math.exp(-z * z / 2) / Math.sqrt(2 * Math.PI);
    }

    /** The expectation of a function that is given at the nodes. */
    static double average(IntToDoubleFunction atNode) {
        double sum = 0;
        for (int node = 0; node < NODES; node++) {
            sum += DENSITY[node] * atNode.applyAsDouble(node);
        }
        return sum / TOTAL;
    }

    /**
     * The distribution function to within 1e-10, by cubic Hermite interpolation. One quantile of the effluent needs it
     * some 20,000 times, and the library's sums a continued fraction each time.
     */
    static double probability(double z) {
        double position = (z + REACH) / STEP;
        if (position <= 0 || position >= NODES - 1) {
            return z < 0 ? 0 : 1;
        }
        int node = (int) position;
        double t = position - node;
        double rise = PROBABILITY[node + 1] - PROBABILITY[node];
        double bend = (1 - t) * (STEP * DENSITY[node] - rise) - t * (STEP * DENSITY[node + 1] - rise);
        return PROBABILITY[node] + t * rise + t * (1 - t) * bend;
    }

    private static double[] tabulate(DoubleUnaryOperator function) {
        return IntStream.range(0, NODES)
                .mapToDouble(NormalGrid::node)
                .map(function)
                .toArray();
    }
}
