package weir.internal.benchmarks.methods.optimize;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.moeaframework.algorithm.NSGAII;
import org.moeaframework.algorithm.ReferencePointNondominatedSortingPopulation;
import org.moeaframework.core.EpsilonBoxDominanceArchive;
import org.moeaframework.core.NondominatedSortingPopulation;
import org.moeaframework.core.Selection;
import org.moeaframework.core.Solution;
import org.moeaframework.core.comparator.AggregateConstraintComparator;
import org.moeaframework.core.comparator.ChainedComparator;
import org.moeaframework.core.comparator.CrowdingComparator;
import org.moeaframework.core.comparator.ParetoDominanceComparator;
import org.moeaframework.core.initialization.RandomInitialization;
import org.moeaframework.core.operator.CompoundVariation;
import org.moeaframework.core.operator.real.PM;
import org.moeaframework.core.operator.real.SBX;
import org.moeaframework.core.selection.TournamentSelection;
import org.moeaframework.util.weights.NormalBoundaryDivisions;

/**
 * The trade-offs between several objectives: NSGA-II (Deb et al. 2002) for up to three and NSGA-III (Deb and Jain 2014)
 * for more, with every point offered to an epsilon-box archive (Laumanns et al. 2002). Only the archive is kept.
 *
 * @param members the archive, in order of the first objective; the least infeasible points if none is feasible
 * @param admitted the objectives of each feasible point that entered the archive, by the number of points tried until
 *     then
 */
record ParetoSearch<T>(List<Candidate<T>> members, NavigableMap<Integer, List<Double>> admitted, int evaluations) {
    private static final int MAX_OBJECTIVES_FOR_CROWDING = 3;
    private static final double CROSSOVER_INDEX = 15;
    private static final double MUTATION_INDEX = 20;

    /** @param epsilons for each objective, the least difference that matters */
    static <T> ParetoSearch<T> of(SearchProblem<T> search, double[] epsilons) {
        EpsilonBoxDominanceArchive archive = new EpsilonBoxDominanceArchive(epsilons);
        IdentityHashMap<Solution, Candidate<T>> kept = new IdentityHashMap<>();
        NavigableMap<Integer, List<Double>> admitted = new TreeMap<>();
        GenerationLoop<T> problem = new GenerationLoop<>(search, epsilons.length, (solution, candidate, count) -> {
            if (archive.add(solution)) {
                kept.put(solution, candidate);
                if (candidate.feasible()) {
                    admitted.put(count, candidate.objectives());
                }
            }
        });
        NSGAII algorithm = algorithm(problem, search.population());
        while (problem.step(algorithm)) {
            Set<Solution> archived = Collections.newSetFromMap(new IdentityHashMap<>());
            archive.forEach(archived::add);
            kept.keySet().retainAll(archived);
        }
        List<Candidate<T>> members = new ArrayList<>();
        archive.forEach(solution -> members.add(Objects.requireNonNull(kept.get(solution))));
        members.sort(Comparator.comparing(member -> member.objectives().get(0)));
        return new ParetoSearch<>(List.copyOf(members), admitted, problem.evaluated());
    }

    /** NSGA-III is NSGA-II with reference directions in place of crowding, and parents chosen by feasibility alone. */
    private static NSGAII algorithm(GenerationLoop<?> generations, int size) {
        int objectives = generations.getNumberOfObjectives();
        boolean crowding = objectives <= MAX_OBJECTIVES_FOR_CROWDING;
        NondominatedSortingPopulation population = crowding
                ? new NondominatedSortingPopulation()
                : new ReferencePointNondominatedSortingPopulation(objectives, divisions(objectives, size));
        Selection selection = new TournamentSelection(
                2,
                crowding
                        ? new ChainedComparator(new ParetoDominanceComparator(), new CrowdingComparator())
                        : new AggregateConstraintComparator());
        CompoundVariation variation = new CompoundVariation(
                new SBX(1, CROSSOVER_INDEX), new PM(1.0 / generations.getNumberOfVariables(), MUTATION_INDEX));
        return new NSGAII(
                generations, size, population, null, selection, variation, new RandomInitialization(generations)) {
            @Override
            public void evaluateAll(Iterable<Solution> solutions) {
                generations.evaluateAll(solutions);
            }
        };
    }

    /** As many directions as the population can cover, with an inner layer if they would all lie on the boundary. */
    private static NormalBoundaryDivisions divisions(int objectives, int population) {
        int divisions = 1;
        while (CombinatoricsUtils.binomialCoefficient(objectives + divisions, divisions + 1) <= population) {
            divisions++;
        }
        return new NormalBoundaryDivisions(divisions, divisions < objectives ? 1 : 0);
    }
}
