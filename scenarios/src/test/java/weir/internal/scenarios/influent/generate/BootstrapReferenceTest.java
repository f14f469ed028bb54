package weir.internal.scenarios.influent.generate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static weir.internal.scenarios.influent.generate.Poudre.REFERENCE;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;
import weir.internal.scenarios.influent.generate.Neighbours.Neighbour;
import weir.internal.scenarios.influent.generate.SeriesStatistics.Kind;
import weir.internal.scenarios.influent.generate.SeriesStatistics.Statistic;

class BootstrapReferenceTest {
    private static final JsonNode OBSERVED = REFERENCE.get("observed");

    private static double expected(JsonNode set, Statistic one) {
        String cell = "/" + one.other() + "/" + one.variable();
        return set.at(
                        switch (one.kind()) {
                            case MEAN -> "/mean" + cell;
                            case SD -> "/sd" + cell;
                            case MIN -> "/min" + cell;
                            case MAX -> "/max" + cell;
                            case CORRELATION -> "/corr" + cell;
                            case ANOMALY_CORRELATION -> "/anomaly_corr" + cell;
                            case PERSISTENCE -> "/anomaly_lag1/" + one.variable();
                            case WORST_YEAR -> "/max_running_annual/" + one.variable();
                        })
                .doubleValue();
    }

    private static double tolerance(Statistic one) {
        IntToDoubleFunction sd = month -> expected(OBSERVED, new Statistic(Kind.SD, one.variable(), month));
        return switch (one.kind()) {
            case MEAN -> 0.12 * sd.applyAsDouble(one.other());
            case SD -> 0.08 * sd.applyAsDouble(one.other());
            case MIN, MAX -> 0.3 * sd.applyAsDouble(one.other());
            case CORRELATION -> 0.02;
            case ANOMALY_CORRELATION -> 0.04;
            case PERSISTENCE -> 0.03;
            case WORST_YEAR -> 0.12 * IntStream.range(0, 12).mapToDouble(sd).sum() / 12;
        };
    }

    private static void assertMatches(double actual, JsonNode expected) {
        assertThat(actual).isCloseTo(expected.doubleValue(), withinPercentage(0.01));
    }

    @Test
    void theRecordsStatisticsMatch() throws IOException {
        SeriesStatistics record = new SeriesStatistics(Poudre.record());
        assertThat(record.statistics()).hasSize(270).allSatisfy(one -> assertThat(record.get(one))
                .isCloseTo(expected(OBSERVED, one), withinPercentage(0.01)));
    }

    @Test
    void singleStepsFindTheSameNeighboursAndNoise() throws IOException {
        Bootstrap bootstrap = new Bootstrap(Poudre.record(), Bootstrap.Options.PUBLISHED);
        assertThat(bootstrap.k()).isEqualTo(3);
        for (JsonNode step : REFERENCE.get("single_steps")) {
            int month = 12 + step.get("generating_month").intValue() - 1;
            double[] feature = new double[5];
            Arrays.setAll(feature, v -> bootstrap
                    .seasonality(v)
                    .standardise(month - 1, step.at("/previous_values/" + v).doubleValue()));
            List<Neighbour> nearest = bootstrap.nearest(2007, month, feature);
            for (int j = 0; j < 3; j++) {
                assertThat(AnnualCycle.MONTHS.label(2007, nearest.get(j).step()))
                        .isEqualTo(step.at("/successors/" + j).asString());
                assertMatches(nearest.get(j).squaredDistance(), step.at("/distance_squared/" + j));
            }
            for (int v = 0; v < 5; v++) {
                Innovation innovation = bootstrap.innovation(nearest, v);
                double first = bootstrap
                        .seasonality(v)
                        .standardise(
                                month,
                                bootstrap.record().values()[v][nearest.get(0).step()]);
                assertMatches(innovation.spread(), step.at("/sigma/" + v));
                assertMatches(innovation.bandwidth(), step.at("/bandwidth/" + v));
                assertMatches(
                        innovation.deviation(first - bootstrap.standardFloor(v, month)),
                        step.at("/noise_sd_standardised_if_first_chosen/" + v));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "ensemble_with_innovations, MAHALANOBIS, true",
        "ensemble_without_innovations, MAHALANOBIS, false",
        "ensemble_euclidean_with_innovations, EUCLIDEAN, true"
    })
    void anEnsembleOf500HasTheReferenceStatistics(String set, Bootstrap.Distance distance, boolean innovations)
            throws IOException {
        CalendarSeries record = Poudre.record();
        BootstrapValidation validation = new BootstrapValidation(
                new Bootstrap(record, new Bootstrap.Options(distance, 1, innovations, 7, false, Map.of())), 1, 500);
        for (Statistic one : new SeriesStatistics(record).statistics()) {
            assertThat(validation.get(one.kind(), one.variable(), one.other()).mean())
                    .as(one.toString())
                    .isCloseTo(expected(REFERENCE.get(set), one), within(tolerance(one)));
        }
        assertThat(validation.persistenceWarning().orElseThrow().text().contains("euclidean"))
                .isEqualTo(distance == Bootstrap.Distance.MAHALANOBIS);
    }

    @Test
    void hardnessFollowsAlkalinityThroughTheOrigin() throws IOException {
        CalendarSeries record = Poudre.record();
        ProportionalFit line = ProportionalFit.fit(record.column("alk"), record.column("hard"));
        JsonNode expected = REFERENCE.get("through_origin_hard_on_alk");
        assertMatches(line.slope(), expected.get("slope"));
        assertMatches(line.r2(), expected.get("r2_centred"));
        assertMatches(line.uncentredR2(), expected.get("r2_uncentred"));
    }
}
