package weir.internal.benchmarks.methods.compare;

import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;

/**
 * The mean of paired differences, with Student's confidence interval.
 *
 * @param halfWidth NaN for a single pair
 */
record PairedDifference(double mean, double halfWidth) {
    /** @param confidence such as 0.95 */
    static PairedDifference of(double[] values, double[] reference, double confidence) {
        SummaryStatistics differences = new SummaryStatistics();
        for (int i = 0; i < values.length; i++) {
            differences.addValue(values[i] - reference[i]);
        }
        if (values.length == 1) {
            return new PairedDifference(differences.getMean(), Double.NaN);
        }
        double t = new TDistribution(null, values.length - 1).inverseCumulativeProbability((1 + confidence) / 2);
        return new PairedDifference(
                differences.getMean(), t * differences.getStandardDeviation() / Math.sqrt(values.length));
    }

    double low() {
        return mean - halfWidth;
    }

    double high() {
        return mean + halfWidth;
    }

    String verdict() {
        return low() > 0
                ? "higher"
                : high() < 0 ? "lower" : mean == 0 && halfWidth == 0 ? "the same" : "no clear difference";
    }
}
