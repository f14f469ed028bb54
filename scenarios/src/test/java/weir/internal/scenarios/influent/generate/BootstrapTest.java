package weir.internal.scenarios.influent.generate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import weir.internal.core.report.Warning;
import weir.internal.scenarios.influent.generate.Bootstrap.Distance;
import weir.internal.scenarios.influent.generate.Bootstrap.Options;
import weir.internal.scenarios.influent.generate.SeriesStatistics.Kind;
import weir.internal.scenarios.influent.generate.SeriesStatistics.Statistic;

class BootstrapTest {
    /** Two variables with a seasonal swing, a lag-1 correlation of 0.8 and a cross-correlation of 0.6. */
    private static CalendarSeries daily(int years) {
        Random random = new Random(3);
        double[][] values = new double[2][365 * years];
        double first = 0;
        double other = 0;
        for (int day = 0; day < 365 * years; day++) {
            first = 0.8 * first + 0.6 * random.nextGaussian();
            other = 0.8 * other + 0.6 * random.nextGaussian();
            values[0][day] = 20 + Math.sin(2 * Math.PI * day / 365) + 2 * first;
            values[1][day] = 50 + 5 * (0.6 * first + 0.8 * other);
        }
        return CalendarSeries.of(AnnualCycle.DAYS, 2010, List.of("a", "b"), values);
    }

    @Test
    void ranksAreDrawnInProportionToOneOverTheirPlace() {
        assertThat(DoubleStream.of(0, 5.99, 6.01, 8.99, 9.01, 11)
                        .mapToInt(elevenths -> Bootstrap.rank(3, elevenths / 11)))
                .containsExactly(0, 0, 1, 1, 2, 2);
    }

    @Property(tries = 30, seed = "6")
    void seriesAreRepeatableAndKeepAboveTheirFloors(
            @ForAll @IntRange(min = 4, max = 15) int years,
            @ForAll @IntRange(min = 1, max = 6) int lags,
            @ForAll Distance distance,
            @ForAll long seed) {
        CalendarSeries record = SyntheticRiver.generate(2001, years, RandomStream.of(seed, 0));
        Bootstrap bootstrap = new Bootstrap(record, new Options(distance, lags, true, 7, false, Map.of("toc", 2.0)));
        CalendarSeries series =
                bootstrap.generate(2001, 8, RandomStream.of(seed, 1)).series();
        assertThat(series.values())
                .isDeepEqualTo(bootstrap
                        .generate(2001, 8, RandomStream.of(seed, 1))
                        .series()
                        .values());
        assertThat(series.column("pH"))
                .isNotEqualTo(bootstrap
                        .generate(2001, 8, RandomStream.of(seed, 2))
                        .series()
                        .column("pH"));
        assertThat(Arrays.stream(series.values()).flatMapToDouble(Arrays::stream))
                .allMatch(value -> value >= 0);
        assertThat(Arrays.stream(series.column("toc"))).hasSize(96).allMatch(value -> value >= 2);
    }

    @Test
    void withoutInnovationsEveryMonthIsARecordedOneOfTheSameName() {
        CalendarSeries record = SyntheticRiver.generate(2001, 6, RandomStream.of(1, 0));
        Bootstrap.Resampled drawn = new Bootstrap(
                        record, new Options(Distance.MAHALANOBIS, 2, false, 7, false, Map.of()))
                .generate(2001, 5, RandomStream.of(1, 1));
        for (int step = 0; step < 60; step++) {
            assertThat(drawn.sources()[step] % 12).isEqualTo(step % 12);
            assertThat(drawn.series().column("toc")[step])
                    .isCloseTo(record.column("toc")[drawn.sources()[step]], within(1e-12));
        }
    }

    @Test
    void aSecondLagKeepsAPatternThatOneLagCannotSee() {
        Random random = new Random(1);
        double[] values = new double[12 * 100];
        for (int step = 2; step < values.length; step++) {
            values[step] = 0.9 * values[step - 2] + random.nextGaussian();
        }
        CalendarSeries record = new CalendarSeries(AnnualCycle.MONTHS, 1901, Map.of("x", values));
        IntToDoubleFunction secondLag = lags -> {
            Options options =
                    new Options(Distance.EUCLIDEAN, lags, true, 7, false, Map.of("x", Double.NEGATIVE_INFINITY));
            double[] x = new Bootstrap(record, options)
                    .generate(2001, 200, RandomStream.of(1, 1))
                    .series()
                    .column("x");
            return IntStream.range(2, x.length)
                            .mapToDouble(i -> x[i] * x[i - 2])
                            .sum()
                    / Arrays.stream(x).map(value -> value * value).sum();
        };
        assertThat(secondLag.applyAsDouble(1)).isLessThan(0.4);
        assertThat(secondLag.applyAsDouble(2)).isGreaterThan(0.75);
    }

    @Test
    void aDailySeriesKeepsMostOfItsRecordsPersistenceAndCorrelation() {
        Bootstrap bootstrap = new Bootstrap(daily(10), Options.PUBLISHED);
        assertThat(bootstrap.k()).isEqualTo(12);
        BootstrapValidation validation = new BootstrapValidation(bootstrap, 1, 8);
        BootstrapValidation.Comparison lag = validation.get(Kind.PERSISTENCE, 0, 0);
        BootstrapValidation.Comparison cross = validation.get(Kind.ANOMALY_CORRELATION, 0, 1);
        assertThat(lag.mean()).isCloseTo(lag.recorded(), within(0.1));
        assertThat(cross.mean()).isCloseTo(cross.recorded(), within(0.06));
        assertThat(IntStream.range(0, 12)
                                .mapToDouble(month ->
                                        validation.get(Kind.SD, 1, month).mean())
                                .sum()
                        / 12)
                .isCloseTo(5, withinPercentage(10));
    }

    @Test
    void missingDaysAreNeverDrawnAndWeekendsComeFromWeekends() {
        CalendarSeries record = daily(3);
        Arrays.fill(record.column("a"), 400, 440, Double.NaN);
        Bootstrap.Resampled drawn = new Bootstrap(record, new Options(Distance.MAHALANOBIS, 1, true, 7, true, Map.of()))
                .generate(2023, 2, RandomStream.of(1, 1));
        assertThat(Arrays.stream(drawn.sources())).noneMatch(step -> step >= 400 && step <= 440);
        for (int step = 1; step < 730; step++) {
            assertThat(record.date(drawn.sources()[step]).getDayOfWeek().getValue() > 5)
                    .isEqualTo(drawn.series().date(step).getDayOfWeek().getValue() > 5);
        }
        double[] leap = drawn.series().influent("").column("a");
        assertThat(leap).hasSize(731);
        assertThat(leap[365 + 59]).isEqualTo(leap[365 + 58]);
    }

    @Test
    void aShortRecordOfManyVariablesSuggestsThePlainDistance() {
        assertThat(new Bootstrap(SyntheticRiver.generate(2001, 8, RandomStream.of(1, 0)), Options.PUBLISHED).warnings())
                .singleElement()
                .extracting(Warning::text)
                .asString()
                .contains("euclidean");
        assertThat(new Bootstrap(SyntheticRiver.generate(2001, 9, RandomStream.of(1, 0)), Options.PUBLISHED).warnings())
                .isEmpty();
    }

    @Test
    void theSyntheticRiverHasTheStatisticsOfTheRealOne() {
        SeriesStatistics river = new SeriesStatistics(SyntheticRiver.generate(1, 3000, RandomStream.of(1, 1)));
        for (int v = 0; v < 5; v++) {
            assertThat(river.get(new Statistic(Kind.PERSISTENCE, v, 0)))
                    .isCloseTo(
                            Poudre.REFERENCE.at("/observed/anomaly_lag1/" + v).doubleValue(), within(0.02));
            for (int w = 0; w < v; w++) {
                assertThat(river.get(new Statistic(Kind.ANOMALY_CORRELATION, w, v)))
                        .isCloseTo(
                                Poudre.REFERENCE
                                        .at("/observed/anomaly_corr/" + w + "/" + v)
                                        .doubleValue(),
                                within(0.02));
            }
            for (int month = 0; month < 12; month++) {
                double sd =
                        Poudre.REFERENCE.at("/observed/sd/" + month + "/" + v).doubleValue();
                assertThat(river.get(new Statistic(Kind.MEAN, v, month)))
                        .isCloseTo(
                                Poudre.REFERENCE
                                        .at("/observed/mean/" + month + "/" + v)
                                        .doubleValue(),
                                within(0.1 * sd));
                assertThat(river.get(new Statistic(Kind.SD, v, month))).isCloseTo(sd, withinPercentage(10));
            }
        }
    }
}
