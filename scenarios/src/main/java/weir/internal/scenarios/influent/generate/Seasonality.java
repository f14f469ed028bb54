package weir.internal.scenarios.influent.generate;

import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;

/** The mean and standard deviation of one variable at each step of the year. */
final class Seasonality {
    private static final double MIN_DEVIATION = 1e-12;

    private final double[] means;
    private final double[] deviations;
    private final long[] counts;

    /** @param window steps either side of each step of the year that are pooled with it, round the turn of the year */
    Seasonality(double[] values, AnnualCycle cycle, int window) {
        int period = cycle.steps();
        means = new double[period];
        deviations = new double[period];
        counts = new long[period];
        for (int season = 0; season < period; season++) {
            SummaryStatistics pooled = new SummaryStatistics();
            for (int step : stepsNear(season, window, period, values.length)) {
                if (!Double.isNaN(values[step])) {
                    pooled.addValue(values[step]);
                }
            }
            means[season] = pooled.getMean();
            deviations[season] = pooled.getStandardDeviation() < MIN_DEVIATION ? 1 : pooled.getStandardDeviation();
            counts[season] = pooled.getN();
        }
    }

    /** The steps of a record that lie within {@code window} of a step of the year, in order of time. */
    static int[] stepsNear(int season, int window, int period, int steps) {
        return IntStream.rangeClosed(-window, window)
                .flatMap(shift -> IntStream.iterate(
                        Math.floorMod(season + shift, period), step -> step < steps, step -> step + period))
                .sorted()
                .toArray();
    }

    double mean(int step) {
        return means[step % means.length];
    }

    /** How many values are behind the mean at a step. */
    long count(int step) {
        return counts[step % counts.length];
    }

    double standardise(int step, double value) {
        return (value - mean(step)) / deviations[step % means.length];
    }

    double restore(int step, double anomaly) {
        return mean(step) + deviations[step % means.length] * anomaly;
    }
}
