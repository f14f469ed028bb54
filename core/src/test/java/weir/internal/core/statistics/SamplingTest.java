package weir.internal.core.statistics;

import static org.assertj.core.api.Assertions.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.apache.commons.math3.stat.inference.KolmogorovSmirnovTest;
import org.junit.jupiter.api.Test;

class SamplingTest {
    private static double[] column(double[][] rows, int index) {
        return Stream.of(rows).mapToDouble(row -> row[index]).toArray();
    }

    @Test
    void haltonPointsAreRadicalInversesFromOne() {
        double[][] points = Sampling.HALTON.points(5, 3, 0);
        assertThat(points[0]).containsExactly(new double[] {1 / 2.0, 1 / 3.0, 1 / 5.0}, within(1e-15));
        assertThat(points[4]).containsExactly(new double[] {5 / 8.0, 7 / 9.0, 1 / 25.0}, within(1e-15));
    }

    @Test
    void theReliabilityQuantilesOfThreeHundredHaltonFlowsMatchTheReference() {
        double[] flows = column(Sampling.HALTON.draw(List.of(new Distribution.Normal(10, 0.81)), 300, 0), 0);
        assertThat(new Reliability(0.95).low(flows)).isCloseTo(8.67376644, within(1e-8));
        assertThat(new Reliability(0.95).high(flows)).isCloseTo(11.2690178, within(1e-7));
    }

    @Test
    void anUndefinedSampleCountsAgainstEitherBound() {
        double[] values = {1, Double.NaN, 2, 3};
        assertThat(new Reliability(0.75).high(values)).isEqualTo(3);
        assertThat(new Reliability(0.75).low(values)).isEqualTo(1);
    }

    @Property(seed = "1", tries = 20)
    void hypercubeAndSobolPointsFillEveryStratumOnce(@ForAll long seed, @ForAll @IntRange(min = 0, max = 7) int power) {
        int count = 1 << power;
        for (Sampling sampling : List.of(Sampling.LATIN_HYPERCUBE, Sampling.SOBOL)) {
            double[][] points = sampling.points(count, 5, seed);
            for (int axis = 0; axis < 5; axis++) {
                assertThat(DoubleStream.of(column(points, axis))
                                .mapToInt(u -> (int) (u * count))
                                .sorted()
                                .toArray())
                        .isEqualTo(IntStream.range(0, count).toArray());
            }
        }
    }

    @Property(seed = "1", tries = 12)
    void pointsAreRepeatableInsideTheCubeAndUncorrelated(@ForAll Sampling sampling, @ForAll long seed) {
        double[][] points = sampling.points(2000, 2, seed);
        assertThat(points).isEqualTo(sampling.points(2000, 2, seed));
        assertThat(Stream.of(points).flatMapToDouble(DoubleStream::of).allMatch(u -> u > 0 && u < 1))
                .isTrue();
        assertThat(new PearsonsCorrelation().correlation(column(points, 0), column(points, 1)))
                .isCloseTo(0, within(4 / Math.sqrt(2000)));
    }

    @Test
    void spearHornbergerFindsTheInputThatDecidesFailure() {
        double[][] samples = Sampling.HALTON.points(300, 2, 0);
        double bound = new Reliability(0.95).high(column(samples, 0));
        boolean[] failed = new boolean[300];
        IntStream.range(0, 300).forEach(i -> failed[i] = samples[i][0] > bound);

        SpearHornberger test = SpearHornberger.of(List.of("cause", "bystander"), samples, failed);

        assertThat(test.effects().get(0))
                .isEqualTo(new SpearHornberger.Effect("cause", 1, SpearHornberger.Verdict.CRITICAL));
        assertThat(test.effects().get(1).verdict()).isEqualTo(SpearHornberger.Verdict.UNIMPORTANT);
        double library = new KolmogorovSmirnovTest()
                .kolmogorovSmirnovStatistic(
                        Stream.of(samples)
                                .filter(row -> row[0] > bound)
                                .mapToDouble(row -> row[1])
                                .toArray(),
                        Stream.of(samples)
                                .filter(row -> row[0] <= bound)
                                .mapToDouble(row -> row[1])
                                .toArray());
        assertThat(test.effects().get(1).distance()).isCloseTo(library, within(1e-12));
        assertThat(SpearHornberger.threshold(0.10, test.failures(), test.passes()))
                .isCloseTo(0.324211988, within(1e-9));
        assertThat(SpearHornberger.threshold(0.01, test.failures(), test.passes()))
                .isCloseTo(0.431168033, within(1e-9));
    }

    @Test
    void spearHornbergerHasNoResultWithoutFailures() {
        SpearHornberger test = SpearHornberger.of(List.of("x"), new double[][] {{1}, {2}}, new boolean[2]);
        assertThat(test.report("the limit").toString()).contains("no result", "every sample");
    }
}
