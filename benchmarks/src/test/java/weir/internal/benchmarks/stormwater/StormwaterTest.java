package weir.internal.benchmarks.stormwater;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import weir.internal.benchmarks.Harness;
import weir.internal.benchmarks.run.Protocol;
import weir.internal.benchmarks.run.ScenarioResult;
import weir.internal.core.SharedData;
import weir.internal.core.report.Element;
import weir.internal.core.report.Section;
import weir.internal.core.settings.BadInputException;
import weir.internal.core.settings.Origin;
import weir.internal.core.settings.Settings;
import weir.internal.scenarios.format.YamlReader;
import weir.internal.simulator.Cancellation;
import weir.internal.simulator.results.Metrics;
import weir.internal.simulator.results.Run;
import weir.internal.simulator.results.Status;

class StormwaterTest {
    private static ScenarioResult run(Map<String, ?> changes) {
        return Protocol.simulate(Harness.load("stormwater").with(changes), Cancellation.NEVER);
    }

    private static Settings reference() throws IOException {
        Path file = SharedData.checkout().resolve("plants/src/test/resources/reference/stormwater.json");
        return YamlReader.read(Files.readString(file), Origin.of("reference"));
    }

    private static ScenarioResult replay(Path folder, String csv) throws IOException {
        Path file = Files.writeString(folder.resolve("storms.csv"), csv);
        return run(Map.of("influent.file", file.toString(), "plant.area", 977));
    }

    private static void assertMatches(double actual, double expected) {
        assertThat(actual).isCloseTo(expected, withinPercentage(0.01));
    }

    @Test
    void aReplayMatchesTheReferenceEventByEventAndInTotal(@TempDir Path folder) throws IOException {
        Settings expected = reference().get("replay");
        ScenarioResult result = replay(
                folder,
                expected.items("events").stream()
                        .map(event -> event.get("volume") + "," + event.get("hours") + ","
                                + event.find("c_in").map(Settings::toString).orElse(""))
                        .collect(Collectors.joining("\n", "volume,hours,c_in\n", "\n")));
        Run run = result.run().orElseThrow();
        List<String> bands = List.of("p2_5", "p25", "p50", "p75", "p97_5");
        for (int i = 0; i < 6; i++) {
            Settings event = expected.items("results").get(i);
            assertMatches(run.window("basin.loading")[i], event.number("q"));
            assertMatches(run.window("influent.load")[i], event.number("load_in"));
            assertMatches(run.window("effluent.load")[i], event.number("load_out"));
            assertThat(run.window("effluent.TSS.violation_chance")[i] / 100)
                    .isCloseTo(event.number("p_exceed"), within(1e-5));
            for (int band = 0; band < bands.size(); band++) {
                assertMatches(
                        run.window("event." + bands.get(band))[i],
                        event.items("quantiles").get(band).number());
            }
        }
        Metrics metrics = result.metrics();
        assertMatches(metrics.get("storms.load_in"), expected.number("load_in"));
        assertMatches(metrics.get("storms.load_out"), expected.number("load_out"));
        assertMatches(metrics.get("storms.removal_percent"), 100 * expected.number("removal"));
        assertMatches(metrics.get("effluent.TSS.violations"), expected.number("expected_exceedances"));
        assertMatches(metrics.get("storms.any_violation_percent"), 100 * expected.number("p_any"));
        assertMatches(metrics.get("effluent.TSS.mean") * 2370 / 1000, expected.number("load_out"));
        assertThat(result.warnings()).anyMatch(warning -> warning.text().contains("1 of 6 events is outside"));
    }

    @ParameterizedTest
    @CsvSource({"Detention Basin, real_detention_basins", "Bioretention, real_rain_garden"})
    void realEventsAreFittedFromTheFileAsItIs(String category, String key) throws IOException {
        Map<String, Object> influent = Map.of(
                "file", SharedData.path("data/stormwater/bmp-tss-events.csv").toString(),
                "where", Map.of("category", category));
        ScenarioResult result = run(Map.of("influent", influent));
        Metrics metrics = result.metrics();
        Settings expected = reference().get(key);
        expected.entries("fit").forEach((name, value) -> assertMatches(metrics.get("fit." + name), value.number()));
        expected.entries("inside_default_bands_at_q_1")
                .forEach((band, count) ->
                        assertThat(metrics.get("observed.pairs_inside_" + band)).isEqualTo(count.number()));
        Map.of("influent", "gof_c_in", "effluent", "gof_c_out")
                .forEach((side, tests) -> Map.of("ks", "D", "ad", "A2", "chi2", "chi2")
                        .forEach((test, statistic) -> {
                            assertMatches(
                                    metrics.get("fit." + side + "." + test),
                                    expected.get(tests).number(statistic));
                            assertThat(metrics.get("fit." + side + "." + test + "_rejects") == 1)
                                    .isEqualTo(expected.get(tests).flag(test + "_reject"));
                        }));
        assertThat(result.sections().stream().flatMap(section -> section.elements().stream()))
                .anyMatch(element -> element instanceof Element.Paragraph note
                        && note.prominent()
                        && note.text().contains("do not describe these events"));
    }

    @Test
    void aSmallQIsTheLoadingAndGivesTheRegression(@TempDir Path folder) throws IOException {
        Settings events = reference().get("regression");
        Metrics metrics = replay(
                        folder,
                        IntStream.range(0, 36)
                                .mapToObj(i -> Stream.of("q", "c_in", "c_out")
                                        .map(column ->
                                                events.items(column).get(i).toString())
                                        .collect(Collectors.joining(",")))
                                .collect(Collectors.joining("\n", "q,c_in,c_out\n", "\n")))
                .metrics();
        for (String name : List.of("a", "b", "sigma_k", "r2", "n")) {
            assertMatches(metrics.get("fit." + name), events.get("fit").number(name));
        }
    }

    @Test
    void aSpreadsheetsEventsKeepTheirUnitsDatesAndDetectionLimits(@TempDir Path folder) throws IOException {
        Run run = replay(
                        folder,
                        """
Date;Volume (L);Duration (min);TSS in;TSS out
21.03.2020;977000;720;80,5;<8
14.03.2020;488500;1440;120;
""")
                .run()
                .orElseThrow();
        assertThat(run.window("basin.loading")).containsExactly(new double[] {0.5, 2}, within(1e-9));
        assertThat(run.window("influent.TSS")).containsExactly(120, 80.5);
        assertThat(run.window("influent.TSS_out")[1]).isEqualTo(4);
        assertThat(run.influent().dateAt(0).orElseThrow().toLocalDate()).hasToString("2020-03-14");
    }

    @Test
    void aConcentrationOfZeroIsRefusedWithItsLine(@TempDir Path folder) {
        assertThatThrownBy(() -> replay(folder, "c_in,c_out\n100,20\n90,0\n"))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("storms.csv, line 3", "c_out", "above 0");
    }

    @ParameterizedTest
    @CsvSource({
        "60, 0.75, 0.9721, OK, sized",
        "150, 0.9, 0.9721, OK, met_at_smallest",
        "60, 0.9, 0.9721, NOT_REACHABLE, not_reachable",
        "60, 0.9, 1.05, NOT_REACHABLE, area_does_not_help"
    })
    void sizingEndsInOneOfFourOutcomes(double limit, double target, double b, Status status, String outcome) {
        ScenarioResult result =
                run(Map.of("evaluation.limits.effluent.TSS", limit, "evaluation.reliability", target, "plant.b", b));
        assertThat(result.status()).isEqualTo(status);
        assertThat(result.outcome()).isEqualTo(outcome);
        assertThat(result.warnings()).anyMatch(warning -> warning.text().contains("barely link area to quality"));
    }

    @Test
    void whatAnEventDoesNotStateIsNoCauseForAWarning() {
        assertThat(Protocol.simulate(Harness.load("stormwater").with("evaluation.limits", null), Cancellation.NEVER)
                        .warnings())
                .isEmpty();
    }

    @Test
    void theBasinAloneJudgesItsLimit() {
        ScenarioResult result = Protocol.simulate(Harness.load("stormwater-year"), Cancellation.NEVER);
        assertThat(result.sections()).extracting(Section::title).doesNotContain("Limits", "Violations");
    }

    @Test
    void questionsThatTheModelCannotAnswerAreRefused() {
        assertThatThrownBy(() -> run(Map.of("evaluation.reliability", 0.9, "evaluation.limits.effluent.TSS", 10)))
                .hasMessageContaining("above the background");
        assertThatThrownBy(() -> run(Map.of("evaluation.limits.effluent.TSS", Map.of("max", 60, "over", "day"))))
                .hasMessageContaining("event by event");
        assertThatThrownBy(() ->
                        run(Map.of("influent.constant.TSS", Map.of("distribution", "uniform", "min", 1, "max", 9))))
                .hasMessageContaining("a number or a lognormal");
    }

    @Test
    void generatedStormsAverageToTheDistributionOfOneUnsampledEvent() {
        Map<String, Object> storms =
                Map.of("generate", "storms", "years", 20, "per_year", 200, "volume", 100, "hours", 24);
        Metrics many = run(Map.of("influent", storms)).metrics();
        Metrics one = run(Map.of()).metrics();
        for (String name : List.of("mean", "p25", "p50", "p75", "violation_percent")) {
            assertThat(many.get("effluent.TSS." + name))
                    .isCloseTo(one.get("effluent.TSS." + name), withinPercentage(5));
        }
        assertThat(run(Map.of("influent", storms, "simulation.seed", 2))
                        .metrics()
                        .get("storms.load_in"))
                .isNotEqualTo(many.get("storms.load_in"));
    }
}
