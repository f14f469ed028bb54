package weir.internal.benchmarks.methods.optimize;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.moeaframework.core.PRNG;
import weir.internal.core.statistics.ParetoSet;

class SearchTest {
    /** The point nearest the origin with x + 2 y of at least 1 is (0.2, 0.4). */
    private static Candidate<double[]> nearest(double[] p) {
        return new Candidate<>(List.of(p[0] * p[0] + p[1] * p[1]), Math.max(0, 1 - p[0] - 2 * p[1]), p);
    }

    /** DTLZ2 (Deb et al. 2002), whose front is the unit sphere. */
    private static Candidate<double[]> sphere(double[] p, int objectives) {
        double radius = 1
                + Arrays.stream(p, objectives - 1, p.length)
                        .map(x -> (x - 0.5) * (x - 0.5))
                        .sum();
        List<Double> values = new ArrayList<>();
        for (int j = 0; j < objectives - 1; j++) {
            values.add(radius * Math.sin(p[j] * Math.PI / 2));
            radius *= Math.cos(p[j] * Math.PI / 2);
        }
        values.add(radius);
        return new Candidate<>(values, 0, p);
    }

    private static SearchProblem<double[]> search(
            int variables,
            int population,
            int evaluations,
            long seed,
            Function<double[], Candidate<double[]>> evaluator) {
        return new SearchProblem<>(variables, population, evaluations, seed, points -> points.stream()
                .map(evaluator)
                .toList());
    }

    @Property(seed = "3", tries = 20)
    void aConstrainedMinimumIsFoundFromAnySeed(@ForAll long seed) {
        DifferentialEvolutionSearch<double[]> minimum =
                DifferentialEvolutionSearch.of(search(2, 24, 5000, seed, SearchTest::nearest), 1e-4);
        assertThat(minimum.converged()).isTrue();
        assertThat(minimum.best().feasible()).isTrue();
        assertThat(minimum.best().objectives().get(0)).isCloseTo(0.2, within(1e-4));
    }

    @Test
    void theSeedAloneDecidesWhatIsTried() {
        double[] undisturbed = DifferentialEvolutionSearch.of(search(2, 16, 100, 1, SearchTest::nearest), 0)
                .best()
                .result();
        DifferentialEvolutionSearch<double[]> disturbed = DifferentialEvolutionSearch.of(
                search(2, 16, 100, 1, point -> {
                    PRNG.nextGaussian();
                    return nearest(point);
                }),
                0);
        assertThat(disturbed.best().result()).isEqualTo(undisturbed);
        assertThat(disturbed.evaluations()).isEqualTo(100);
        assertThat(DifferentialEvolutionSearch.of(search(2, 16, 100, 2, SearchTest::nearest), 0)
                        .best()
                        .result())
                .isNotEqualTo(undisturbed);
    }

    @Test
    void pointsWithoutAResultAreAvoided() {
        DifferentialEvolutionSearch<double[]> minimum = DifferentialEvolutionSearch.of(
                search(1, 16, 1000, 1, p -> new Candidate<>(List.of(p[0] < 0.3 ? Double.NaN : p[0]), 0, p)), 1e-4);
        assertThat(minimum.best().result()[0]).isBetween(0.3, 0.301);
    }

    @Test
    void aFrontOfTwoObjectivesApproachesTheKnownHypervolume() {
        ParetoSearch<double[]> front =
                ParetoSearch.of(search(6, 48, 4000, 1, p -> sphere(p, 2)), new double[] {0.005, 0.005});
        NavigableMap<Integer, Double> history =
                Hypervolume.history(front.admitted(), new double[2], new double[] {1, 1});
        assertThat(history.lastEntry().getValue()).isBetween(1 - Math.PI / 4 - 0.005, 1 - Math.PI / 4);
        assertThat(List.copyOf(history.values())).isSorted();
    }

    @Test
    void aFrontOfFiveObjectivesLiesNearTheSphereWithOnePointToABox() {
        double[] epsilons = {0.2, 0.2, 0.2, 0.2, 0.2};
        ParetoSearch<double[]> front = ParetoSearch.of(search(12, 96, 6000, 1, p -> sphere(p, 5)), epsilons);
        assertThat(front.members().stream()
                        .mapToDouble(member -> Math.sqrt(member.objectives().stream()
                                .mapToDouble(f -> f * f)
                                .sum()))
                        .average()
                        .orElseThrow())
                .isBetween(1.0, 1.06);
        assertThat(front.members())
                .extracting(member -> member.objectives().stream()
                        .map(f -> Math.floor(f / 0.2))
                        .toList())
                .doesNotHaveDuplicates()
                .hasSizeGreaterThan(20);
    }

    @Test
    void constantObjectivesAndFailuresDoNotStopTheSearch() {
        ParetoSearch<double[]> front = ParetoSearch.of(
                search(
                        3,
                        24,
                        600,
                        1,
                        p -> new Candidate<>(
                                List.of(0.0, 0.0, p[0], 1 - p[0] + p[1], p[2] > 0.5 ? Double.NaN : 0),
                                Math.max(0, 0.5 - p[0]),
                                p)),
                new double[] {0.05, 0.05, 0.05, 0.05, 0.05});
        assertThat(front.members()).hasSizeGreaterThan(5).allMatch(Candidate::feasible);
    }

    @Test
    void theHypervolumeOfTwoBoxesIsTheirUnion() {
        NavigableMap<Integer, Double> history = Hypervolume.history(
                new TreeMap<>(Map.of(1, List.of(2.0, 15.0, 0.0), 7, List.of(6.0, 11.0, 0.5))),
                new double[] {0, 10, 0},
                new double[] {10, 20, 1});
        assertThat(history.get(1)).isCloseTo(0.8 * 0.5, within(5e-4));
        assertThat(history.get(7)).isCloseTo(0.8 * 0.5 + 0.4 * 0.4 * 0.5, within(5e-4));
    }

    @Property(seed = "3", tries = 100)
    void theParetoSetIsWhatComparingEveryPairGives(@ForAll long seed) {
        Random random = new Random(seed);
        List<double[]> points = Stream.generate(
                        () -> random.ints(3, -2, 3).asDoubleStream().toArray())
                .limit(30)
                .toList();
        BitSet members = ParetoSet.of(points);
        for (int i = 0; i < points.size(); i++) {
            double[] point = points.get(i);
            boolean beaten = points.stream()
                    .anyMatch(other -> !Arrays.equals(other, point)
                            && IntStream.range(0, 3).allMatch(j -> other[j] <= point[j]));
            assertThat(members.get(i)).isEqualTo(!beaten);
        }
    }
}
