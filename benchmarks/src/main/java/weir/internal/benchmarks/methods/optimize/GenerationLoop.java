package weir.internal.benchmarks.methods.optimize;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.moeaframework.core.Algorithm;
import org.moeaframework.core.PRNG;
import org.moeaframework.core.Solution;
import org.moeaframework.core.variable.EncodingUtils;
import org.moeaframework.problem.AbstractProblem;

/**
 * Adapts a {@link SearchProblem} to MOEA Framework. It keeps to the budget exactly, and draws only on the problem's
 * seed.
 */
final class GenerationLoop<T> extends AbstractProblem {
    private final SearchProblem<T> search;
    private final Listener<T> listener;
    private final SplittableRandom seeds;
    private final double[] worst;
    private int evaluated;

    /** Told of each point tried, in order. */
    interface Listener<T> {
        /** @param count of the points tried, this one included */
        void tried(Solution solution, Candidate<T> candidate, int count);
    }

    GenerationLoop(SearchProblem<T> search, int objectives, Listener<T> listener) {
        super(search.variables(), objectives, 1);
        this.search = search;
        this.listener = listener;
        seeds = new SplittableRandom(search.seed());
        worst = new double[objectives];
        Arrays.fill(worst, Double.NEGATIVE_INFINITY);
    }

    int evaluated() {
        return evaluated;
    }

    /** Takes the algorithm one generation on; false once the budget is spent. */
    boolean step(Algorithm algorithm) {
        if (evaluated >= search.evaluations()) {
            return false;
        }
        reseed();
        algorithm.step();
        return true;
    }

    void evaluateAll(Iterable<Solution> generation) {
        List<Solution> solutions = new ArrayList<>();
        generation.forEach(solutions::add);
        List<Solution> withinBudget =
                solutions.subList(0, Math.min(solutions.size(), search.evaluations() - evaluated));
        List<Candidate<T>> candidates = search.evaluator()
                .apply(withinBudget.stream().map(EncodingUtils::getReal).toList());
        for (int i = 0; i < solutions.size(); i++) {
            Candidate<T> candidate = i < candidates.size() ? candidates.get(i) : null;
            write(solutions.get(i), candidate);
            if (candidate != null) {
                listener.tried(solutions.get(i), candidate, ++evaluated);
            }
        }
        reseed();
    }

    /** A point without a result gets the worst objectives seen, since the library scales by their range. */
    private void write(Solution solution, @Nullable Candidate<T> candidate) {
        double violation = candidate == null ? Double.POSITIVE_INFINITY : candidate.violation();
        solution.setConstraint(0, Math.min(violation, Double.MAX_VALUE));
        for (int j = 0; j < worst.length; j++) {
            if (candidate != null && Double.isFinite(violation)) {
                solution.setObjective(j, candidate.objectives().get(j));
                worst[j] = Math.max(worst[j], solution.getObjective(j));
            } else {
                solution.setObjective(j, Double.isFinite(worst[j]) ? worst[j] : 0);
            }
        }
    }

    /** The library has one generator for each thread, which anything that ran on this one may have drawn from. */
    private void reseed() {
        PRNG.setSeed(seeds.nextLong());
    }

    @Override
    public void evaluate(Solution solution) {
        evaluateAll(List.of(solution));
    }

    @Override
    public Solution newSolution() {
        Solution solution = new Solution(numberOfVariables, numberOfObjectives, numberOfConstraints);
        for (int i = 0; i < numberOfVariables; i++) {
            solution.setVariable(i, EncodingUtils.newReal(0, 1));
        }
        return solution;
    }
}
