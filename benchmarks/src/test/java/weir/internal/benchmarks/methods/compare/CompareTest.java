package weir.internal.benchmarks.methods.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import weir.internal.benchmarks.Harness;
import weir.internal.benchmarks.activatedsludge.Runs;
import weir.internal.benchmarks.run.Protocol;
import weir.internal.benchmarks.run.ScenarioResult;
import weir.internal.benchmarks.study.FormulaStudies;
import weir.internal.core.report.Chart;
import weir.internal.core.settings.BadInputException;
import weir.internal.scenarios.ResolvedScenario;
import weir.internal.simulator.Cancellation;

class CompareTest {
    private static ResolvedScenario noisy(String... sets) {
        return Runs.scenario(
                "bsm1-instruments",
                Stream.concat(
                                Stream.of("simulation={warmup: null, duration: 6 h, seed: 7}", "evaluation.from=0 d"),
                                Stream.of(sets))
                        .toArray(String[]::new));
    }

    private static ScenarioResult compare(String strategies, String more) {
        return Harness.run(noisy("study={method: compare, strategies: {" + strategies + "}, " + more + "}"));
    }

    private static double[] alone(String set) {
        return IntStream.range(7, 11)
                .mapToDouble(seed -> Protocol.simulate(noisy(set, "simulation.seed=" + seed), Cancellation.NEVER)
                        .metrics()
                        .get("AE"))
                .toArray();
    }

    @Test
    void theIntervalIsStudentsOverSingleRunsPairedBySeed() {
        ScenarioResult result =
                compare("usual: {}, lean: {control.oxygen.setpoint: 1.5}", "replicates: 4, minimize: AE");
        double[] usual = alone("control.oxygen.setpoint=2");
        double[] lean = alone("control.oxygen.setpoint=1.5");
        double[] differences =
                IntStream.range(0, 4).mapToDouble(i -> lean[i] - usual[i]).toArray();
        double mean = StatUtils.mean(differences);
        double half = 3.182446 * Math.sqrt(StatUtils.variance(differences) / 4); // t at 97.5 %, 3 degrees of freedom

        JsonNode found = FormulaStudies.extra(result, "comparison");
        assertThat(half).isPositive();
        assertThat(found.at("/differences/lean/AE/low").asDouble()).isCloseTo(mean - half, within(1e-5));
        assertThat(found.at("/differences/lean/AE/high").asDouble()).isCloseTo(mean + half, within(1e-5));
        assertThat(found.at("/replicates/lean/AE/2").asDouble()).isEqualTo(lean[2]);
        assertThat(result.options().get(0).value("AE")).isCloseTo(StatUtils.mean(usual), within(1e-9));
        assertThat(result.best().orElseThrow().shortLabel()).isEqualTo("lean");
    }

    @Test
    void aStrategyCannotBringItsOwnInfluentOrNoise() {
        ScenarioResult result = compare("a: {}, b: {influent.flow: 20000, simulation.seed: 99}", "replicates: 2");
        assertThat(FormulaStudies.extra(result, "comparison")
                        .at("/differences/b/EQ")
                        .valueStream()
                        .map(JsonNode::asDouble))
                .containsExactly(0.0, 0.0, 0.0);
        assertThat(result.warnings())
                .anyMatch(warning -> warning.text().startsWith("b has its own influent and simulation"))
                .noneMatch(warning -> warning.text().contains("is random"));
    }

    @Test
    void eachLimitedSignalIsDrawnForEveryStrategy() {
        Chart ammonium =
                FormulaStudies.elements(compare("usual: {}, lean: {control.oxygen.setpoint: 0.3}", ""), Chart.class)
                        .stream()
                        .filter(chart -> chart.title().equals("effluent.SNH"))
                        .findFirst()
                        .orElseThrow();
        assertThat(ammonium.series()).extracting(Chart.Series::name).containsExactly("usual", "lean");
        assertThat(StatUtils.max(ammonium.series().get(1).y()))
                .isGreaterThan(StatUtils.max(ammonium.series().get(0).y()));
        assertThat(ammonium.levels()).extracting(Chart.Level::value).containsExactly(4.0);
    }

    @Test
    void replicatesOfRunsWithNothingRandomAreSaidToBeUseless() {
        ScenarioResult result = FormulaStudies.run(
                "", "{method: compare, replicates: 3, strategies: {a: {}, b: {plant.rapid_mix.alum: 40}}}");
        assertThat(result.warnings()).anyMatch(warning -> warning.text().startsWith("Nothing in these runs is random"));
    }

    @Test
    void aMistakeInAStrategyIsRefusedBeforeAnyRun() {
        assertThatThrownBy(() -> compare("a: {}, b: {control.oxygen.measure: tank9.SO}", ""))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("tank9.SO");
        assertThatThrownBy(() -> compare("a: {}", "")).hasMessageContaining("at least two");
    }
}
