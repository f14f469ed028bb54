package weir.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import weir.internal.benchmarks.Harness;
import weir.internal.benchmarks.run.ScenarioResult;
import weir.internal.core.report.Cell;
import weir.internal.core.report.Chart;
import weir.internal.core.report.Table;
import weir.internal.simulator.Time;

/** Charts shade the periods in which a reading was due and is missing, and no others. */
class GapShadingTest {
    @TempDir
    Path folder;

    private static ScenarioResult on(Path record) {
        return Harness.run(
                Harness.load(Cases.file("usage/plant.yaml").toString()).with("influent.file", record.toString()));
    }

    /** From 1 March 2024; a day whose cells are empty text has no row. */
    private Path daily(String header, int days, IntFunction<String> cells) throws IOException {
        return Files.writeString(
                folder.resolve("record.csv"),
                IntStream.range(0, days)
                        .filter(day -> !cells.apply(day).isEmpty())
                        .mapToObj(day -> LocalDate.of(2024, 3, 1).plusDays(day) + "," + cells.apply(day) + "\n")
                        .collect(Collectors.joining("", "Date," + header + "\n", "")));
    }

    private static <T> Stream<T> all(ScenarioResult result, Class<T> type) {
        return result.sections().stream()
                .flatMap(section -> section.elements().stream())
                .filter(type::isInstance)
                .map(type::cast);
    }

    private static Chart chart(ScenarioResult result, String title) {
        return all(result, Chart.class)
                .filter(chart -> chart.title().contains(title))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void aWholeRecordOfBodWithNoCodHasNoGapAndIsDrawnToItsEnd() {
        ScenarioResult result = on(Cases.file("usage/bod-record.csv"));
        assertThat(all(result, Chart.class).flatMap(chart -> chart.shades().stream()))
                .noneMatch(shade -> shade.label().contains("not measured"));
        Chart.Series bod = chart(result, "BOD5 in the record").series().get(0);
        assertThat(bod.x()).containsExactly(0, 1, 2, 3, 4);
        assertThat(bod.y()).containsExactly(200, 190, 210, 195, 195);
    }

    @Test
    void eachGapIsShadedUnderItsQuantityAndListed() throws IOException {
        ScenarioResult result = on(daily(
                "Flow (m3/d),COD (mg/L),TSS (mg/L),NH3-N (mg/L)",
                8,
                day -> "18000," + (day == 2 || day == 3 ? "," : "400,210") + "," + (day == 7 ? "" : 28)));
        Chart.Shade organic = new Chart.Shade("COD, TSS not measured", 2, 4);
        Chart.Shade ammonium = new Chart.Shade("ammonium (NH4) not measured", 7, 8);
        assertThat(chart(result, "effluent.SNH").shades()).contains(organic, ammonium);
        assertThat(result.run().orElseThrow().unmeasured()).containsExactly(organic, ammonium);
        assertThat(chart(result, "Nitrogen").shades()).containsExactly(ammonium);
        assertThat(chart(result, "Flow").shades()).isEmpty();
        List<List<Object>> periods = all(result, Table.class)
                .filter(table -> table.title().equals("Filled periods"))
                .findFirst()
                .orElseThrow()
                .rows();
        assertThat(periods)
                .extracting(row -> row.get(0), row -> ((Cell) row.get(1)).value(), row -> ((Cell) row.get(3)).order())
                .containsExactly(
                        tuple("COD", "2024-03-03", 2.0 * Time.DAY),
                        tuple("TSS", "2024-03-03", 2.0 * Time.DAY),
                        tuple("NH4", "2024-03-08", 1.0 * Time.DAY));
    }

    @Test
    void theDaysBetweenRoutineSamplesAreNoGapAndAMissedSampleIs() throws IOException {
        ScenarioResult result =
                on(daily("Flow (m3/d),COD (mg/L)", 20, day -> "18000," + (day % 3 == 1 && day != 10 ? "400" : "")));
        assertThat(result.run().orElseThrow().unmeasured())
                .containsExactly(new Chart.Shade("COD not measured", 10, 13));
    }

    @Test
    void rowsThatARawWaterRecordLeavesOutAreAGap() throws IOException {
        Path record = daily(
                "pH,temperature,toc,uv254,bromide,alkalinity,calcium_hardness,total_hardness,ammonia,turbidity",
                10,
                day -> day == 4 || day == 5 ? "" : "7.5,9,3,0.1,0.02,23,7,25,0.01,5");
        ScenarioResult result = Harness.run(Harness.load("dosing").with("influent.file", record.toString()));
        assertThat(result.run().orElseThrow().unmeasured())
                .extracting(Chart.Shade::from, Chart.Shade::to)
                .containsExactly(tuple(4.0, 6.0));
    }
}
