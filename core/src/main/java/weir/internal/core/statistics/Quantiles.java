package weir.internal.core.statistics;

import java.util.Arrays;

/**
 * Quantiles of a sample, by one of several named definitions. An instance holds a sorted copy, in which NaN counts as
 * the largest value.
 */
public final class Quantiles {
    /** So that 5 % of 300 is 15 however 1 - 0.95 rounds. */
    private static final double ROUNDING = 1e-9;

    /** Where quantile p lies among n sorted values, counted from 0. The type numbers are Hyndman and Fan's (1996). */
    public enum Definition {
        /** BSM1's, type 5: interpolated at p n - 0.5, and held at the ends. */
        BSM1,
        /** Type 7, as in spreadsheets: interpolated at p (n - 1). */
        LINEAR,
        /** Type 1: the smallest sample value with a share p of the values at or below it: the lower median at 0.5. */
        ORDER_STATISTIC,
        /** The largest sample value with a share 1 - p of the values at or above it: the upper median at 0.5. */
        UPPER_ORDER_STATISTIC;

        double position(double p, int count) {
            return switch (this) {
                case BSM1 -> Math.max(0, Math.min(count - 1, p * count - 0.5));
                case LINEAR -> p * (count - 1);
                case ORDER_STATISTIC -> Math.max(0, count - 1 - (int) (count * (1 - p) + ROUNDING));
                case UPPER_ORDER_STATISTIC -> Math.min(count - 1, (int) (count * p + ROUNDING));
            };
        }
    }

    private final double[] sorted;

    private Quantiles(double[] sorted) {
        this.sorted = sorted;
    }

    /** @param sample at least one value; it is copied */
    public static Quantiles of(double[] sample) {
        double[] sorted = sample.clone();
        Arrays.sort(sorted);
        return new Quantiles(sorted);
    }

    /** By the {@link Definition#LINEAR} definition. */
    public double at(double p) {
        return at(p, Definition.LINEAR);
    }

    public double at(double p, Definition definition) {
        double position = definition.position(p, sorted.length);
        int below = (int) position;
        return position == below
                ? sorted[below]
                : sorted[below] + (position - below) * (sorted[below + 1] - sorted[below]);
    }

    /** The share of the values that do not exceed {@code limit}. */
    public double shareUpTo(double limit) {
        int low = 0;
        int high = sorted.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (sorted[middle] <= limit) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low / (double) sorted.length;
    }

    /**
     * A quantile of the first {@code count} samples, without sorting or copying them.
     *
     * @param samples without NaN; partitioned in place around the quantile's position
     * @param from where to start searching; no sample before it may be greater than any from there on
     */
    static double select(double[] samples, int from, int count, double p, Definition definition) {
        double position = definition.position(p, count);
        int below = (int) position;
        partition(samples, from, count - 1, below);
        if (position == below) {
            return samples[below];
        }
        double next = Double.POSITIVE_INFINITY;
        for (int i = below + 1; i < count; i++) {
            next = samples[i] < next ? samples[i] : next;
        }
        return samples[below] + (position - below) * (next - samples[below]);
    }

    /**
     * Selection by Lomuto's partition, whose loop has no branch to mispredict. Sorting every signal of a run would take as
     * long as simulating it.
     */
    private static void partition(double[] samples, int low, int high, int rank) {
        while (low < high) {
            double pivot = samples[rank];
            int split = moveBelow(samples, low, high, pivot);
            if (rank < split) {
                high = split - 1;
            } else if (split > low) {
                low = split;
            } else {
                // The pivot is the least, so all that equal it are in place.
                low = pivot < Double.POSITIVE_INFINITY ? moveBelow(samples, low, high, Math.nextUp(pivot)) : high + 1;
                if (rank < low) {
                    return;
                }
            }
        }
    }

    /** Moves the samples that are under a bound to the front, and returns where the others begin. */
    private static int moveBelow(double[] samples, int low, int high, double bound) {
        int split = low;
        for (int i = low; i <= high; i++) {
            double sample = samples[i];
            samples[i] = samples[split];
            samples[split] = sample;
            split += sample < bound ? 1 : 0;
        }
        return split;
    }
}
