package weir.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import weir.internal.benchmarks.Harness;
import weir.internal.cli.output.ResultFiles;
import weir.internal.cli.report.Page;
import weir.internal.core.report.Table;
import weir.internal.core.settings.Formatting;
import weir.internal.core.settings.QuantityKind;
import weir.internal.scenarios.ReportUnits;
import weir.internal.scenarios.ResolvedScenario;

/** A plant is reported in the units that it is written in. */
class ReportedUnitsTest {
    private static final String US = Cases.file("usage/us-units.yaml").toString();
    private static final double POUND = 0.45359237;
    private static final double MGD = 3785.411784;
    private static final Pattern METRIC =
            Pattern.compile("(?<![\\w/])(m3|m2|kg|m/h|m/d)\\b|\\$/m3|\\d [mt](?![\\w/=])");

    @TempDir
    Path folder;

    @Test
    void aUsPlantIsReportedInUsUnitsAndStoredInWeirsOwn() {
        Cases.Outcome run = Cases.weir(folder, "run", US, "--set", "influent.days=1");
        assertThat(run.summary()).contains(Math.round(run.metric("EQ") / POUND) + " lb/d");
        assertThat(run.json().get("units").get("EQ").asString()).isEqualTo("kg/d");
        assertThat(run.metric("internal.flow.mean")).isCloseTo(30 * MGD, within(1e-3));
        assertThat(run.text("report.html")).contains("internal 30 MGD", "flow: 30 MGD", "volume: 1.5 MG");
        assertThat(metricUnitsIn(run)).isEmpty();

        Cases.Outcome again = Cases.weir(folder, "run", run.folder().resolve("result.json"));
        assertThat(again.text("report.html")).contains("internal 30 MGD", "1.5 MG", "23562 ft2");
        assertThat(metricUnitsIn(again)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"conventional-design", "particle-train", "stormwater-year", "dosing"})
    void noMetricSizeOrFlowIsLeftOnAnyPlant(String example) {
        assertThat(metricUnitsIn(Cases.weir(folder, "run", example, "--set", "output.units=us")))
                .isEmpty();
    }

    @Test
    void eachKindTakesTheUnitThatItIsWrittenIn() {
        assertThat(units(Harness.load(US)))
                .containsEntry(QuantityKind.FLOW, "MGD")
                .containsEntry(QuantityKind.VOLUME, "MG")
                .containsEntry(QuantityKind.MASS_RATE, "lb/d")
                .doesNotContainKey(QuantityKind.TEMPERATURE);
        assertThat(units(Harness.load(US)
                        .with(Map.of(
                                "plant.recycles.internal.flow", "20000 gpm",
                                "plant.settler.return_flow", "5000 gpm",
                                "plant.settler.wastage", "120 gpm",
                                "plant.settler.depth", "4 m",
                                "plant.temperature", "59 degF"))))
                .containsEntry(QuantityKind.FLOW, "gpm")
                .containsEntry(QuantityKind.TEMPERATURE, "°F")
                .doesNotContainKey(QuantityKind.LENGTH);
    }

    @Test
    void oneStrayValueLeavesAPlantMetric() {
        ResolvedScenario stray = Harness.load("bsm1").with("plant.settler.wastage", "0.1 MGD");
        assertThat(units(stray)).isEmpty();
        assertThat(new ReportUnits(stray)
                        .asWritten(
                                stray.settings()
                                        .at("plant.settler.wastage")
                                        .orElseThrow()
                                        .number(),
                                "m3/d"))
                .contains("MGD");
    }

    @Test
    void theKeyOverridesWhatWasWritten() {
        assertThat(units(Harness.load(US).with("output.units", "si"))).isEmpty();
        assertThat(units(Harness.load("bsm1").with("output.units", "us"))).hasSize(QuantityKind.values().length);
        assertThat(units(Harness.load("bsm1").with("output.units.flow", "L/s")))
                .isEqualTo(Map.of(QuantityKind.FLOW, "L/s"));
        assertThat(Cases.weir(folder, "run", "bsm1", "--set", "output.units.flow=ft")
                        .command()
                        .err())
                .contains("output.units.flow is ft; it must be a unit such as MGD or m3/d");
    }

    @Test
    void limitsAreConvertedAndTheirCountsAndTimesAreNot() {
        String limits = "{effluent.Q: {min: 1 MGD, max: 12 MGD}, plant.temperature: {min: 60 °F}}";
        Cases.Outcome run = Cases.weir(
                folder,
                "run",
                US,
                "--set",
                "influent.days=1",
                "--set",
                "plant.temperature=59 °F",
                "--set",
                "evaluation.limits=" + limits);
        String peak = Formatting.number(run.metric("effluent.Q.max") / MGD, 4);
        assertThat(run.summary())
                .contains(
                        "breaks its limit of 12 MGD",
                        "breaks its minimum of 60 °F: it falls to 59 °F",
                        "°F at least 60 59 59 59 59 100 1 ")
                .containsPattern("MGD 1 to 12 \\S+ \\S+ \\S+ " + peak + " \\S+ "
                        + Math.round(run.metric("effluent.Q.violations")) + " ");
        assertThat(run.text("report.html")).contains("day 0, 00:00</td>");
    }

    @Test
    void aComparisonKeepsTheUsersNamesAndConvertsDifferencesAsDifferences() {
        String study =
                "{method: compare, show: [plant.temperature.mean, SP], strategies: {no change: {}, add 500 m3: {plant.temperature: 68 °F}}}";
        Page page = ResultFiles.page(Harness.run(Harness.load(US)
                .with(Map.of(
                        "name",
                        "Tanks of 9000 m3",
                        "influent.days",
                        1,
                        "plant.temperature",
                        "59 °F",
                        "study",
                        ResolvedScenario.value(study, "test")))));
        assertThat(page.title()).isEqualTo("Tanks of 9000 m3");
        Table sideBySide = table(page, "Side by side");
        assertThat(sideBySide.columns()).startsWith("metric", "unit", "no change", "add 500 m3");
        assertThat(sideBySide.rows().get(0).get(1)).isEqualTo("°F");
        assertThat((double) sideBySide.rows().get(0).get(2)).isCloseTo(59, within(1e-6));
        assertThat((double) sideBySide.rows().get(0).get(3)).isCloseTo(68, within(1e-6));
        List<Object> difference =
                table(page, "Differences from no change").rows().get(0);
        assertThat(difference).startsWith("add 500 m3", "plant.temperature.mean, °F");
        assertThat((double) difference.get(2)).isCloseTo(9, within(1e-6));
    }

    @Test
    void aDesignToPasteCarriesItsUnitsAndGivesTheSameCost() {
        Cases.Outcome design = Cases.weir(folder, "run", "conventional-design", "--set", "output.units=us");
        List<Object> pasted = new ArrayList<>(List.of("run", "conventional-design", "--set", "study=null"));
        Pattern.compile("--set \"([^\"]+)\"")
                .matcher(design.summary())
                .results()
                .forEach(line -> pasted.addAll(List.of("--set", line.group(1))));
        assertThat(pasted).anyMatch(word -> word.toString().matches("plant.settler.overflow_rate=1178\\.\\d+ gpd/ft2"));
        assertThat(Cases.weir(folder, pasted.toArray()).metric("annual_cost"))
                .isCloseTo(design.metric("annual_cost"), within(0.01));
    }

    private static Map<QuantityKind, String> units(ResolvedScenario scenario) {
        return new ReportUnits(scenario).byKind();
    }

    private static Table table(Page page, String section) {
        return page.sections().stream()
                .filter(one -> one.title().equals(section))
                .flatMap(one -> one.elements().stream())
                .filter(Table.class::isInstance)
                .map(Table.class::cast)
                .findFirst()
                .orElseThrow();
    }

    /** In the summary, and in the report's text and charts. Its settings keep a default that has no short US form. */
    private static List<String> metricUnitsIn(Cases.Outcome run) {
        String html = run.text("report.html");
        int figures = html.indexOf("id=\"figures\"");
        String text = run.summary()
                + html.substring(html.indexOf("<body"), html.indexOf("id=\"settings\""))
                        .replaceAll("<[^>]*>", " ")
                + html.substring(figures, html.indexOf("</script>", figures));
        return METRIC.matcher(text)
                .results()
                .map(found -> text.substring(Math.max(0, found.start() - 50), found.end()))
                .toList();
    }
}
