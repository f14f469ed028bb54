package weir.internal.benchmarks.methods.optimize;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.apache.commons.math3.random.SobolSequenceGenerator;
import weir.internal.core.statistics.ParetoSet;

/**
 * How much of a box the points found so far dominate. Counting Sobol points gives the whole history in one pass, where
 * exact algorithms take minutes for one large front of five objectives.
 */
final class Hypervolume {
    private static final int POINTS = 1 << 15;

    private Hypervolume() {}

    /**
     * @param found objectives to be minimised, by when they were found
     * @param best the box's lowest corner
     * @param worst its highest corner, the reference point
     * @return the share of the box dominated, from 0 to 1, at each of those times
     */
    static NavigableMap<Integer, Double> history(
            NavigableMap<Integer, List<Double>> found, double[] best, double[] worst) {
        SobolSequenceGenerator sobol = new SobolSequenceGenerator(best.length);
        double[][] open = new double[POINTS][];
        for (int i = 0; i < POINTS; i++) {
            double[] unit = sobol.nextVector();
            open[i] = new double[unit.length];
            Arrays.setAll(open[i], j -> best[j] + (unit[j] + 0.5 / POINTS) * (worst[j] - best[j]));
        }
        NavigableMap<Integer, Double> history = new TreeMap<>();
        int left = POINTS;
        for (Map.Entry<Integer, List<Double>> entry : found.entrySet()) {
            double[] point = entry.getValue().stream().mapToDouble(x -> x).toArray();
            for (int i = left - 1; i >= 0; i--) {
                if (ParetoSet.dominates(point, open[i])) {
                    open[i] = open[--left];
                }
            }
            history.put(entry.getKey(), 1 - left / (double) POINTS);
        }
        return history;
    }
}
