package weir.internal.benchmarks.methods.uncertainty;

import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.interval.WilsonScoreInterval;
import weir.internal.core.settings.Formatting;
import weir.internal.core.statistics.Quantiles;
import weir.internal.simulator.results.Scorecard;

/**
 * A figure from samples, with its 95 % confidence interval. The intervals are those of independent samples; the evenly
 * spread designs usually do better.
 */
record SampleEstimate(double value, double low, double high) {
    private static final double TAIL = 0.025;

    /** For a figure that does not come from samples. */
    static SampleEstimate withoutInterval(double value) {
        return new SampleEstimate(value, Double.NaN, Double.NaN);
    }

    /** By Student's t. */
    static SampleEstimate mean(double[] values) {
        double mean = StatUtils.mean(values);
        if (values.length < 2) {
            return withoutInterval(mean);
        }
        double t = new TDistribution(null, values.length - 1).inverseCumulativeProbability(1 - TAIL);
        double half = t * Math.sqrt(StatUtils.variance(values) / values.length);
        return new SampleEstimate(mean, mean - half, mean + half);
    }

    /** By Wilson's score, whose interval keeps a width when every sample passes. */
    static SampleEstimate probability(int successes, int trials) {
        var interval = new WilsonScoreInterval().createInterval(trials, successes, 1 - 2 * TAIL);
        return new SampleEstimate(
                (double) successes / trials,
                successes == 0 ? 0 : interval.getLowerBound(),
                successes == trials ? 1 : interval.getUpperBound());
    }

    /** Between order statistics, which assumes no shape. An end that lies beyond the samples is NaN. */
    static SampleEstimate quantile(Quantiles sample, int count, double p) {
        BinomialDistribution below = new BinomialDistribution(null, count, p);
        int low = below.inverseCumulativeProbability(TAIL) - 1;
        int high = below.inverseCumulativeProbability(1 - TAIL);
        double last = Math.max(1, count - 1);
        return new SampleEstimate(
                sample.at(p),
                low >= 0 ? sample.at(low / last) : Double.NaN,
                high < count ? sample.at(high / last) : Double.NaN);
    }

    /** The interval is that of the statistic over resamples. */
    static SampleEstimate bootstrapped(double value, double[] resampled) {
        Quantiles spread = Quantiles.of(resampled);
        return new SampleEstimate(value, spread.at(TAIL), spread.at(1 - TAIL));
    }

    SampleEstimate times(double factor) {
        return new SampleEstimate(factor * value, factor * low, factor * high);
    }

    /** Adds it as a metric, and its interval as {@code NAME.low} and {@code NAME.high}. */
    void score(Scorecard card, String name, String unit, String meaning) {
        card.put(name, unit, meaning, value);
        if (!Double.isNaN(low) || !Double.isNaN(high)) {
            card.put(name + ".low", unit, "the lower end of its 95 % confidence interval", low);
            card.put(name + ".high", unit, "the upper end of its 95 % confidence interval", high);
        }
    }

    /** For a table; empty if there is none. */
    String interval() {
        if (Double.isNaN(low) && Double.isNaN(high)) {
            return "";
        }
        if (Double.isNaN(low) || Double.isNaN(high)) {
            return Double.isNaN(low) ? "below " + Formatting.number(high, 4) : "above " + Formatting.number(low, 4);
        }
        return Formatting.number(low, 4) + " to " + Formatting.number(high, 4);
    }
}
