package weir.internal.core.statistics;

import java.util.Arrays;
import weir.internal.core.settings.Key;
import weir.internal.core.settings.Range;

/**
 * The share of samples in which a constraint must hold. Its quantiles are sample values, so holding one within a bound
 * holds that share of the samples within it.
 *
 * @param share above 0 and at most 1
 */
public record Reliability(double share) {
    public static final double USUAL = 0.95;

    /** One less the confidence with which trials show a reliability. */
    private static final double DOUBT = 0.05;

    public static final Key KEY = Key.number(
                    "reliability", "", Range.above(0).upTo(1), "the share of samples that must meet each constraint")
            .orElse(USUAL);

    /** How many of {@code samples} may break a bound. */
    public int allowedFailures(int samples) {
        return samples - 1 - (int) Quantiles.Definition.ORDER_STATISTIC.position(share, samples);
    }

    /** The value to hold under an upper bound: at 95 %, the 16th largest of 300. NaN counts as the largest. */
    public double high(double[] values) {
        return Quantiles.of(values).at(share, Quantiles.Definition.ORDER_STATISTIC);
    }

    /** The value to hold over a lower bound. NaN counts as the smallest. */
    public double low(double[] values) {
        return -high(Arrays.stream(values).map(value -> -value).toArray());
    }

    /** The reliability that this many trials without a failure show, with 95 % confidence. */
    public static double shownBy(int trials) {
        return Math.pow(DOUBT, 1.0 / trials);
    }

    /** How many trials without a failure show this one; infinite for a share of 1. */
    public double trialsNeeded() {
        return share < 1 ? Math.ceil(Math.log(DOUBT) / Math.log(share)) : Double.POSITIVE_INFINITY;
    }
}
