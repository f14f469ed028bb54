package weir.internal.core.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class StatisticsTest {
    @Test
    void the95thPercentileOf672SamplesStandsAtRank637Point9() {
        assertThat(Statistics.spread(IntStream.range(0, 672).asDoubleStream().toArray())
                        .p95())
                .isCloseTo(637.9, within(1e-9));
    }

    @Property(tries = 300, seed = "5")
    void selectionGivesWhatSortingDoes(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 90) int size,
            @ForAll @IntRange(min = 1, max = 200) int levels) {
        double[] samples =
                new Random(seed).ints(size, 0, levels).asDoubleStream().toArray();
        double[] sorted = Arrays.stream(samples).sorted().toArray();
        Statistics.Spread spread = Statistics.spread(samples);
        assertThat(new double[] {spread.min(), spread.p50(), spread.p95(), spread.max()})
                .containsExactly(
                        new double[] {sorted[0], at(sorted, 0.5), at(sorted, 0.95), sorted[size - 1]}, within(1e-9));
    }

    private static double at(double[] sorted, double share) {
        double rank = Math.max(0, Math.min(sorted.length - 1, share * sorted.length - 0.5));
        double below = sorted[(int) Math.floor(rank)];
        return below + (rank % 1) * (sorted[(int) Math.ceil(rank)] - below);
    }

    @Test
    void samplesThatAreNotDefinedAreLeftOut() {
        assertThat(Statistics.mean(new double[] {1, Double.NaN, 4}, new double[] {2, 5, 1}))
                .isEqualTo(2);
        assertThat(Statistics.spread(new double[] {Double.NaN, 3, 1}).p50()).isEqualTo(2);
    }
}
