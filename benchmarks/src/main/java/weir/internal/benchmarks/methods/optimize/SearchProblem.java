package weir.internal.benchmarks.methods.optimize;

import java.util.List;
import java.util.function.Function;

/**
 * A search of the unit cube.
 *
 * @param population the size of a generation
 * @param evaluations the most points that may be tried
 * @param evaluator gives a candidate for each point of a generation, in order
 */
record SearchProblem<T>(
        int variables,
        int population,
        int evaluations,
        long seed,
        Function<List<double[]>, List<Candidate<T>>> evaluator) {}
