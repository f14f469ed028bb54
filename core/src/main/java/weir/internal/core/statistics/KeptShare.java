package weir.internal.core.statistics;

import org.apache.commons.math3.distribution.BetaDistribution;
import weir.internal.core.settings.Formatting;

/**
 * In how many trials something held, with the exact 95 % interval of that share (Clopper and Pearson 1934).
 *
 * @param kept not whole if the trials give chances, and not outcomes
 * @param independent what the interval rests on: fewer than the trials where these share their influents
 */
public record KeptShare(double kept, int trials, int independent) {
    private static final double TAIL = 0.025;

    public double percent() {
        return 100 * kept / trials;
    }

    public double lowPercent() {
        return 100 * lowerEnd(kept);
    }

    public double highPercent() {
        return 100 * (1 - lowerEnd(trials - kept));
    }

    private double lowerEnd(double successes) {
        double k = successes * independent / trials;
        return k < 1e-6
                ? 0
                : new BetaDistribution(null, k, independent - k + 1, 1e-12).inverseCumulativeProbability(TAIL);
    }

    /** Such as "17 of 20". */
    public String words() {
        return Formatting.number(Math.rint(10 * kept) / 10, 12) + " of " + trials;
    }

    /** Such as "62.1 to 96.8", in per cent. */
    public String interval() {
        return Formatting.number(Math.rint(10 * lowPercent()) / 10) + " to "
                + Formatting.number(Math.rint(10 * highPercent()) / 10);
    }
}
