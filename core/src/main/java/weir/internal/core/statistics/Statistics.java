package weir.internal.core.statistics;

import java.util.stream.DoubleStream;

/** Statistics of samples. NaN samples stand for "not defined here" and are left out. */
public final class Statistics {
    private Statistics() {}

    public static double mean(double[] samples) {
        double sum = 0;
        int count = 0;
        for (double sample : samples) {
            if (!Double.isNaN(sample)) {
                sum += sample;
                count++;
            }
        }
        return sum / count;
    }

    /** The weighted mean; the plain one when the weights sum to nothing. */
    public static double mean(double[] samples, double[] weights) {
        double sum = 0;
        double total = 0;
        for (int i = 0; i < samples.length; i++) {
            double term = samples[i] * weights[i];
            if (!Double.isNaN(term)) {
                sum += term;
                total += weights[i];
            }
        }
        return total > 0 ? sum / total : mean(samples);
    }

    /** The least, the median, the 95th percentile and the greatest. */
    public record Spread(double min, double p50, double p95, double max) {}

    /**
     * Percentiles are by {@link Quantiles.Definition#BSM1}.
     *
     * @param samples reordered in place
     */
    public static Spread spread(double[] samples) {
        Spread range = range(samples);
        if (!(range.min() < range.max())) {
            return new Spread(range.min(), range.min(), range.min(), range.max());
        }
        int count = 0;
        for (double sample : samples) {
            if (!Double.isNaN(sample)) {
                samples[count++] = sample;
            }
        }
        double median = Quantiles.select(samples, 0, count, 0.5, Quantiles.Definition.BSM1);
        double p95 = Quantiles.select(samples, (count - 1) / 2, count, 0.95, Quantiles.Definition.BSM1);
        return new Spread(range.min(), median, p95, range.max());
    }

    /** NaN if there are no samples. */
    public static double median(DoubleStream samples) {
        return spread(samples.toArray()).p50();
    }

    /** The least and the greatest, with the percentiles left undefined. */
    public static Spread range(double[] samples) {
        double min = Double.POSITIVE_INFINITY;
        double max = Double.NEGATIVE_INFINITY;
        for (double sample : samples) {
            min = sample < min ? sample : min;
            max = sample > max ? sample : max;
        }
        return min <= max
                ? new Spread(min, Double.NaN, Double.NaN, max)
                : new Spread(Double.NaN, Double.NaN, Double.NaN, Double.NaN);
    }
}
