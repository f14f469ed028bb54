package weir.internal.core.statistics;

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
     * Percentiles are BSM1's: sorted sample i of n, from 0, stands at (i + 0.5) / n.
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
        double median = percentile(samples, 0, count, 0.5);
        return new Spread(range.min(), median, percentile(samples, (count - 1) / 2, count, 0.95), range.max());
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

    /** All samples before {@code from} must be no greater than the rest. */
    private static double percentile(double[] samples, int from, int count, double share) {
        double rank = Math.max(0, Math.min(count - 1, share * count - 0.5));
        int below = (int) rank;
        select(samples, from, count - 1, below);
        if (rank == below) {
            return samples[below];
        }
        double next = Double.POSITIVE_INFINITY;
        for (int i = below + 1; i < count; i++) {
            next = samples[i] < next ? samples[i] : next;
        }
        return samples[below] + (rank - below) * (next - samples[below]);
    }

    /** Hoare's selection. Sorting every signal of a run would take as long as simulating it. */
    private static void select(double[] samples, int low, int high, int rank) {
        while (low < high) {
            double pivot = samples[rank];
            int i = low;
            int j = high;
            while (i <= j) {
                while (samples[i] < pivot) {
                    i++;
                }
                while (pivot < samples[j]) {
                    j--;
                }
                if (i <= j) {
                    double swapped = samples[i];
                    samples[i++] = samples[j];
                    samples[j--] = swapped;
                }
            }
            low = j < rank ? i : low;
            high = rank < i ? j : high;
        }
    }
}
