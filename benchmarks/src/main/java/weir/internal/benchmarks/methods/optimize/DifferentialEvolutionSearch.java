package weir.internal.benchmarks.methods.optimize;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.moeaframework.algorithm.single.DifferentialEvolution;
import org.moeaframework.algorithm.single.LinearDominanceComparator;
import org.moeaframework.core.Population;
import org.moeaframework.core.Solution;
import org.moeaframework.core.initialization.RandomInitialization;
import org.moeaframework.core.operator.real.DifferentialEvolutionVariation;
import org.moeaframework.core.selection.DifferentialEvolutionSelection;
import org.moeaframework.core.variable.EncodingUtils;

/**
 * Finds the candidate of a {@link SearchProblem} with the least objective, by differential evolution (Storn and Price
 * 1997). It needs no gradient, so metrics that move in steps, such as time in violation, do no harm. A smaller
 * violation always beats a better objective.
 *
 * @param improvements each candidate that was the best so far, by the number of points tried until then
 * @param converged whether the population shrank to the tolerance before the budget ran out
 */
record DifferentialEvolutionSearch<T>(
        NavigableMap<Integer, Candidate<T>> improvements, int evaluations, boolean converged) {
    private static final double CROSSOVER = 0.9;
    private static final double STEP = 0.6;

    /** @param tolerance the search ends when the population spans no more than this in every variable */
    static <T> DifferentialEvolutionSearch<T> of(SearchProblem<T> search, double tolerance) {
        Comparator<Candidate<T>> order = Comparator.<Candidate<T>>comparingDouble(Candidate::violation)
                .thenComparing(candidate -> candidate.objectives().get(0));
        NavigableMap<Integer, Candidate<T>> improvements = new TreeMap<>();
        GenerationLoop<T> generations = new GenerationLoop<>(search, 1, (solution, candidate, count) -> {
            if (improvements.isEmpty()
                    || order.compare(candidate, improvements.lastEntry().getValue()) < 0) {
                improvements.put(count, candidate);
            }
        });
        DifferentialEvolution algorithm =
                new DifferentialEvolution(
                        generations,
                        search.population(),
                        new LinearDominanceComparator(),
                        new RandomInitialization(generations),
                        new DifferentialEvolutionSelection(),
                        new DifferentialEvolutionVariation(CROSSOVER, STEP)) {
                    @Override
                    public void evaluateAll(Iterable<Solution> solutions) {
                        generations.evaluateAll(solutions);
                    }
                };
        boolean converged = false;
        while (!converged && generations.step(algorithm)) {
            converged = spread(algorithm.getPopulation(), search.variables()) <= tolerance;
        }
        return new DifferentialEvolutionSearch<>(improvements, generations.evaluated(), converged);
    }

    Candidate<T> best() {
        return improvements.lastEntry().getValue();
    }

    private static double spread(Population population, int variables) {
        double spread = 0;
        for (int i = 0; i < variables; i++) {
            DoubleSummaryStatistics values = new DoubleSummaryStatistics();
            for (Solution solution : population) {
                values.accept(EncodingUtils.getReal(solution.getVariable(i)));
            }
            spread = Math.max(spread, values.getMax() - values.getMin());
        }
        return spread;
    }
}
