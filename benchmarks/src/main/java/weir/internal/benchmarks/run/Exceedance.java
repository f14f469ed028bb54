package weir.internal.benchmarks.run;

import java.util.BitSet;
import java.util.List;
import weir.internal.simulator.Time;
import weir.internal.simulator.results.Run;
import weir.internal.simulator.results.Scorecard;

/**
 * How much of a run lay beyond one limit, or beyond any of several. What was not judged is never counted as kept: all
 * three figures are NaN if a limit was not judged at all and no other was broken.
 *
 * @param percent of the time that was judged, or of the samples where they do not stand for time
 * @param violations separate spells or periods
 */
record Exceedance(double percent, double days, double violations) {
    private static final Exceedance NOT_JUDGED = new Exceedance(Double.NaN, Double.NaN, Double.NaN);

    static Exceedance of(Run run, List<LimitCheck> checks) {
        double[] weights = run.weights();
        BitSet outside = new BitSet();
        BitSet covered = new BitSet();
        boolean allJudged = true;
        double percent = 0;
        for (LimitCheck check : checks) {
            BitSet ownOutside = check.outside();
            BitSet ownCovered = check.covered();
            allJudged &= !ownCovered.isEmpty();
            percent = Math.max(percent, percent(ownOutside, ownCovered, weights));
            outside.or(ownOutside);
            covered.or(ownCovered);
        }
        if (!allJudged && outside.isEmpty()) {
            return NOT_JUDGED;
        }
        long[] times = run.times();
        return new Exceedance(
                Math.max(percent, percent(outside, covered, weights)),
                Time.days(
                        outside.stream().mapToLong(i -> times[i + 1] - times[i]).sum()),
                checks.stream().mapToInt(check -> check.violations().size()).sum());
    }

    private static double percent(BitSet part, BitSet whole, double[] weights) {
        return part.isEmpty() ? 0 : 100 * total(part, weights) / total(whole, weights);
    }

    private static double total(BitSet samples, double[] weights) {
        double total = 0;
        for (int i = samples.nextSetBit(0); i >= 0; i = samples.nextSetBit(i + 1)) {
            total += weights[i];
        }
        return total;
    }

    void score(String name, Scorecard card) {
        card.put(name + ".violation_percent", "%", "share of the judged time or samples beyond the limit", percent);
        card.put(name + ".violation_days", "d", "time beyond the limit", days);
        card.put(name + ".violations", "", "separate spells or periods beyond the limit", violations);
    }
}
