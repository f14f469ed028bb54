package weir.internal.benchmarks.methods.compare;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import weir.internal.benchmarks.Harness;
import weir.internal.benchmarks.activatedsludge.Runs;
import weir.internal.core.report.Chart;

/** What the charts of a comparison show, with those of the run that it gives in full. */
class StrategyChartsTest {
    private static final List<Chart> CHARTS = Harness.run(
                    Runs.scenario(
                            "bsm1",
                            "simulation={warmup: null, duration: 12 h}",
                            "evaluation.from=3 h",
                            "evaluation.to=6 h",
                            "study={method: compare, show: [AE], strategies: {usual: {}, lean: {control.oxygen.setpoint: 1}, rich: {control.oxygen.setpoint: 3}}}"))
            .sections()
            .stream()
            .flatMap(section -> section.elements().stream())
            .filter(Chart.class::isInstance)
            .map(Chart.class::cast)
            .toList();

    @Test
    void aStrategyHasTheSamePlaceAndSoTheSameColourInEveryChart() {
        assertThat(CHARTS)
                .filteredOn(chart ->
                        chart.series().stream().anyMatch(series -> series.name().equals("lean")))
                .hasSize(1 + 5)
                .allSatisfy(chart -> assertThat(chart.series())
                        .extracting(Chart.Series::name)
                        .containsExactly("usual", "lean", "rich"));
    }

    @Test
    void theBarOfTheLeastAirIsMarkedBest() {
        Chart bars = CHARTS.get(0);
        assertThat(bars.title()).isEqualTo("AE, lower is better");
        assertThat(bars.series())
                .extracting(Chart.Series::labels)
                .containsExactly(List.of(), List.of("best"), List.of());
    }

    @Test
    void everyChartOverTimeShadesWhatIsNotScored() {
        assertThat(CHARTS)
                .filteredOn(chart -> chart.x().scale() == Chart.Scale.RUN_TIME)
                .hasSizeGreaterThan(10)
                .allSatisfy(chart -> assertThat(chart.shades())
                        .containsExactly(
                                new Chart.Shade(Chart.Shade.NOT_SCORED, 0, 0.125),
                                new Chart.Shade(Chart.Shade.NOT_SCORED, 0.25, 0.5)));
    }

    @Test
    void theChartOfALoopsOutputIsNamedForWhatItMoves() {
        assertThat(CHARTS)
                .filteredOn(chart -> chart.series().get(0).name().equals("oxygen.output"))
                .extracting(Chart::title)
                .containsExactly("tank5.kla");
    }
}
