package weir.internal.core.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.apache.commons.math3.stat.descriptive.rank.Percentile.EstimationType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import weir.internal.core.statistics.Quantiles.Definition;

class QuantilesTest {
    @ParameterizedTest
    @CsvSource({
        "BSM1,                  15,   30, 60, 80",
        "LINEAR,                17.5, 30, 50, 74",
        "ORDER_STATISTIC,       10,   20, 40, 80",
        "UPPER_ORDER_STATISTIC, 20,   40, 80, 80"
    })
    void fourValuesGiveTheQuantilesWorkedOutByHand(
            Definition definition, double p25, double p50, double p75, double p95) {
        Quantiles sample = Quantiles.of(new double[] {40, 10, 80, 20});
        assertThat(Arrays.stream(new double[] {0, 0.25, 0.5, 0.75, 0.95, 1})
                        .map(p -> sample.at(p, definition))
                        .toArray())
                .containsExactly(new double[] {10, p25, p50, p75, p95, 80}, within(1e-12));
    }

    @Test
    void roundingDoesNotMoveAnOrderStatistic() {
        Quantiles oneToHundred =
                Quantiles.of(IntStream.rangeClosed(1, 100).asDoubleStream().toArray());
        // In doubles, 100 (1 - 0.9) is just under 10, and 100 times 0.29 is just under 29.
        assertThat(oneToHundred.at(0.9, Definition.ORDER_STATISTIC)).isEqualTo(90);
        assertThat(oneToHundred.at(0.29, Definition.UPPER_ORDER_STATISTIC)).isEqualTo(30);
    }

    /** Sixty-fourths are exact in binary, so both sides agree on where an order statistic jumps. */
    @Property(tries = 2000, seed = "11")
    void eachDefinitionAgreesWithCommonsMath(
            @ForAll Definition definition,
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 130) int size,
            @ForAll @IntRange(min = 1, max = 63) int sixtyFourths) {
        double[] sample = withTies(seed, size);
        double p = sixtyFourths / 64.0;
        double expected =
                switch (definition) {
                    case BSM1 -> commonsMath(EstimationType.R_5, sample, p);
                    case LINEAR -> commonsMath(EstimationType.R_7, sample, p);
                    case ORDER_STATISTIC -> commonsMath(EstimationType.R_1, sample, p);
                    case UPPER_ORDER_STATISTIC ->
                        -commonsMath(
                                EstimationType.R_1,
                                Arrays.stream(sample).map(value -> -value).toArray(),
                                1 - p);
                };
        assertThat(Quantiles.of(sample).at(p, definition)).isCloseTo(expected, within(1e-10));
    }

    @Property(tries = 500, seed = "12")
    void selectionGivesTheSameBitsAsSorting(
            @ForAll Definition definition,
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 130) int size,
            @ForAll @IntRange(min = 0, max = 100) int percent) {
        double[] sample = withTies(seed, size);
        double sorted = Quantiles.of(sample).at(percent / 100.0, definition);
        assertThat(Quantiles.select(sample, 0, size, percent / 100.0, definition))
                .isEqualTo(sorted);
    }

    private static double[] withTies(long seed, int size) {
        return new Random(seed).ints(size, -60, 60).mapToDouble(i -> i / 7.0).toArray();
    }

    private static double commonsMath(EstimationType type, double[] sample, double p) {
        return new Percentile().withEstimationType(type).evaluate(sample, 100 * p);
    }
}
