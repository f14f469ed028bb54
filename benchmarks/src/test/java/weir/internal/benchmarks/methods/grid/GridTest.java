package weir.internal.benchmarks.methods.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import weir.internal.benchmarks.Harness;
import weir.internal.benchmarks.activatedsludge.Runs;
import weir.internal.benchmarks.execution.Telemetry;
import weir.internal.benchmarks.run.EvaluatedOption;
import weir.internal.benchmarks.run.Protocol;
import weir.internal.benchmarks.run.ScenarioResult;
import weir.internal.benchmarks.study.FormulaStudies;
import weir.internal.benchmarks.study.RunContext;
import weir.internal.core.report.HeatMap;
import weir.internal.core.report.Warning;
import weir.internal.core.report.Warning.Code;
import weir.internal.core.settings.BadInputException;
import weir.internal.scenarios.ResolvedScenario;
import weir.internal.simulator.Cancellation;
import weir.internal.simulator.results.Metrics;
import weir.internal.simulator.results.Status;

class GridTest {
    @Test
    void everyCombinationRunsWithTheLastPathFastestAndNoEndLostToRounding() {
        ScenarioResult result =
                FormulaStudies.run("", "{vary: {$X: {from: 100.1, to: 100.3, step: 0.1}, $Y: [15, 68 °F]}}");
        assertThat(result.options())
                .extracting(option -> option.settings().get(FormulaStudies.X).number())
                .containsExactly(100.1, 100.1, 100.2, 100.2, 100.3, 100.3);
        assertThat(result.options())
                .extracting(option -> Math.round(option.value("y")))
                .containsExactly(-5L, 0L, -5L, 0L, -5L, 0L);
        assertThat(result.best()).isEmpty();
    }

    @Test
    void theBestIsTheBestThatKeepsItsConstraintsUnderEachCondition() {
        ScenarioResult result = FormulaStudies.run(
                "load: x + y",
                """
                {vary: {$X: {from: 100, to: 110, count: 11}}, conditions: {warm: {$Y: 23}},
                 maximize: x, constraints: [{metric: conditions.warm.load, max: 7.5}]}""");
        assertThat(result.best().orElseThrow().value("x")).isEqualTo(4);
        assertThat(result.options().get(5).status()).isEqualTo(Status.INFEASIBLE);
        assertThat(result.options().get(5).outcome()).isEqualTo("conditions.warm.load is 8, above 7.5");
    }

    @Test
    void aWarningUnderAConditionKeepsItsCodeAndSubject() {
        ScenarioResult result = FormulaStudies.run(
                "root: sqrt(y)", "{vary: {$X: [101, 102], $Y: [24]}, conditions: {cold: {$Y: 13}}, minimize: x}");
        assertThat(result.warnings()).singleElement().satisfies(warning -> {
            assertThat(warning.code()).isEqualTo(Code.UNDEFINED_VALUE);
            assertThat(warning.subject()).isEqualTo("root");
            assertThat(warning.text()).startsWith("under cold: The formula root");
        });
    }

    @Test
    void noFeasibleOptionIsAResultThatNamesTheNearest() {
        ScenarioResult result =
                FormulaStudies.run("", "{vary: {$X: [103, 102]}, minimize: x, constraints: [{metric: x, max: 1}]}");
        assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(result.best()).isEmpty();
        assertThat(result.warnings())
                .anyMatch(warning -> warning.text().contains("nearest is " + FormulaStudies.X + " = 102"));
    }

    @Test
    void aHeatMapTooWideToShowWholeStillHoldsTheBestAndFramesIt() {
        ScenarioResult result = FormulaStudies.run(
                "f: (x - 37)^2 + (y - 1)^2 + 5",
                """
                {vary: {$X: {from: 100, to: 229, step: 1}, $Y: [20, 21, 22], influent.constant.Q: [150000, 160000]},
                 minimize: f}""");
        HeatMap map = FormulaStudies.elements(result, HeatMap.class).get(0);
        int columns = map.x().categories().size();
        assertThat(columns).isLessThan(130);
        assertThat(map.x().categories().get(map.marked() % columns)).isEqualTo("137");
        assertThat(map.values().get(map.marked() / columns).get(map.marked() % columns))
                .isEqualTo(5);
    }

    @Test
    void aGridPastTheLimitIsRefusedWithItsSize() {
        assertThatThrownBy(() -> FormulaStudies.run(
                        "", "{vary: {$X: {from: 1, to: 100000, step: 1}, $Y: {from: 1, to: 30, count: 100000}}}"))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("10000000000 options (100000 x 100000)", "may have 100000");
    }

    @Test
    void anOptionThatCannotBeSetUpOrSimulatedFailsAloneWithItsReason() {
        ScenarioResult result = Harness.run(Runs.scenario(
                "bsm1-open-loop",
                "simulation={warmup: null, duration: 1 d}",
                "evaluation.from=0 d",
                "study={vary: {plant.tanks.tank3.volume: [-1, 1e-9, 1333]}, minimize: EQ}"));
        assertThat(result.options())
                .extracting(EvaluatedOption::status)
                .containsExactly(Status.FAILED, Status.FAILED, Status.OK);
        assertThat(result.options().get(0).outcome()).contains("must be above 0");
        assertThat(result.options().get(1).outcome()).contains("tank3.SO", "too fast");
        assertThat(result.warnings())
                .extracting(Warning::code, Warning::subject)
                .contains(tuple(Code.OPTIONS_FAILED, ""));
        assertThat(result.status()).isEqualTo(Status.OK);
        assertThat(result.best()).containsSame(result.options().get(2));
        assertThat(result.files().get(Telemetry.FILE)).contains("weir_run_failures_total 2.0");
    }

    /** With more threads the runs are divided differently, and meet other neighbours in the lanes. */
    @Test
    void threadsChangeNoBitAndAnOptionIsItsSingleRun() {
        ResolvedScenario scenario = Runs.scenario(
                "bsm1-instruments",
                "simulation={warmup: null, duration: 6 h}",
                "evaluation.from=0 d",
                "study={vary: {control.oxygen.gain: [20, 25]}, replicates: 25}");
        List<EvaluatedOption> one = Harness.run(scenario, RunContext.local(1)).options();
        assertThat(numbers(Harness.run(scenario, RunContext.local(2)).options()))
                .isEqualTo(numbers(one));

        ResolvedScenario grid = scenario.with("study", null)
                .with("study.vary", Map.of("control.oxygen.setpoint", Map.of("from", 1, "to", 3, "count", 50)));
        List<EvaluatedOption> options = Harness.run(grid, RunContext.local(3)).options();
        assertThat(numbers(Harness.run(grid, RunContext.local(1)).options())).isEqualTo(numbers(options));
        assertThat(numbers(Protocol.simulate(grid.with(options.get(17).settings()), Cancellation.NEVER)
                        .metrics()))
                .isEqualTo(numbers(options.get(17).metrics()));
    }

    private static List<List<Double>> numbers(List<EvaluatedOption> options) {
        return options.stream().map(option -> numbers(option.metrics())).toList();
    }

    private static List<Double> numbers(Metrics metrics) {
        assertThat(metrics.list()).isNotEmpty();
        return IntStream.range(0, metrics.list().size())
                .mapToObj(metrics::value)
                .toList();
    }
}
