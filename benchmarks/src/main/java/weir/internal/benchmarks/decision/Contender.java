package weir.internal.benchmarks.decision;

import java.util.Comparator;
import java.util.List;
import weir.internal.benchmarks.Option;

/**
 * A feasible option in a decision.
 *
 * @param position among all the study's options, from 0
 * @param values of the objectives
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
record Contender(int position, Option option, double[] values) {
    /** The best first; an exact tie goes to the earlier option. */
    static Comparator<Contender> order(List<Double> weights) {
        return Comparator.<Contender>comparingDouble(one -> 0 - one.score(weights))
                .thenComparingInt(Contender::position);
    }

    double score(List<Double> weights) {
        return Decision.sum(weights, values);
    }

    String label() {
        return option.shortLabel();
    }
}
