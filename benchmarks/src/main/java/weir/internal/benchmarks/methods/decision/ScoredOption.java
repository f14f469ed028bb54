package weir.internal.benchmarks.methods.decision;

import java.util.Comparator;
import java.util.List;
import weir.internal.benchmarks.run.EvaluatedOption;

/**
 * A feasible option in a decision.
 *
 * @param position among all the study's options, from 0
 * @param values of the objectives
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
record ScoredOption(int position, EvaluatedOption option, double[] values) {
    /** The best first; an exact tie goes to the earlier option. */
    static Comparator<ScoredOption> order(List<Double> weights) {
        return Comparator.<ScoredOption>comparingDouble(one -> 0 - one.score(weights))
                .thenComparingInt(ScoredOption::position);
    }

    double score(List<Double> weights) {
        return Decision.sum(weights, values);
    }

    String label() {
        return option.shortLabel();
    }
}
