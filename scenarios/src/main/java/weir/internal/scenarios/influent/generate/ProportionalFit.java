package weir.internal.scenarios.influent.generate;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import weir.internal.core.statistics.Statistics;

/**
 * A line through the origin, fitted by least squares: how a derived variable follows another.
 *
 * @param r2 against the mean of y, so comparable with an ordinary regression's
 * @param uncentredR2 against zero, which always looks better
 */
record ProportionalFit(double slope, int pairs, double r2, double uncentredR2) {
    static ProportionalFit fit(double[] x, double[] y) {
        double slope = sum(x.length, i -> x[i] * y[i]) / sum(x.length, i -> x[i] * x[i]);
        double mean = Statistics.mean(y);
        double residual = sum(x.length, i -> (y[i] - slope * x[i]) * (y[i] - slope * x[i]));
        return new ProportionalFit(
                slope,
                x.length,
                1 - residual / sum(x.length, i -> (y[i] - mean) * (y[i] - mean)),
                1 - residual / sum(x.length, i -> y[i] * y[i]));
    }

    private static double sum(int count, IntToDoubleFunction term) {
        return IntStream.range(0, count).mapToDouble(term).sum();
    }
}
