package weir.internal.benchmarks.methods.tune;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import weir.internal.benchmarks.Harness;
import weir.internal.benchmarks.control.Rig;
import weir.internal.benchmarks.run.EvaluatedOption;
import weir.internal.benchmarks.run.Protocol;
import weir.internal.benchmarks.run.ScenarioResult;
import weir.internal.controllers.tuning.Gains;
import weir.internal.controllers.tuning.Nyquist;
import weir.internal.controllers.tuning.ProcessModel;
import weir.internal.core.report.Warning;
import weir.internal.core.settings.BadInputException;
import weir.internal.core.settings.Settings;
import weir.internal.scenarios.ResolvedScenario;
import weir.internal.simulator.Cancellation;
import weir.internal.simulator.results.Status;

class TuneTest {
    /** A first-order process under the loop c, whose further keys are {@code loop}. */
    private static ResolvedScenario known(double gain, String timeConstant, String loop) {
        return Rig.scenario("- {name: p, type: ratio, measure: c.output, ratio: " + gain + ", filter_time: "
                + timeConstant + "}\n" + "- {name: c, type: pi, measure: p.output, setpoint: 5, gain: " + 0.1 / gain
                + ", integral_time: " + timeConstant + loop + "}");
    }

    private static StepTest stepTest(ResolvedScenario scenario) {
        return StepTest.of(scenario, scenario.settings().at("control.c").orElseThrow(), Cancellation.NEVER);
    }

    @ParameterizedTest
    @CsvSource({"2, 10, ''", "-0.003, 0.5, ''", "400, 2880, ''", "3, 20, ', sample: 1 min'"})
    void recoversAKnownFirstOrderPlant(double gain, double minutes, String loop) {
        ProcessModel fit = stepTest(known(gain, minutes + " min", loop)).fit();

        assertThat(fit.gain()).isCloseTo(gain, withinPercentage(0.5));
        assertThat(fit.timeConstant() * 1440).isCloseTo(minutes, withinPercentage(0.5));
        assertThat(fit.deadTime() * 1440).isLessThan(0.005 * minutes);
    }

    @Test
    void findsTheDeadTimeOfABatchAnalyser() {
        ProcessModel model =
                stepTest(known(2, "3 h", ", sensor: {class: D, max: 20}")).model();

        assertThat(model.gain()).isCloseTo(2, withinPercentage(0.5));
        assertThat(model.timeConstant() * 24).isCloseTo(3, withinPercentage(0.5));
        // One interval late, and on average half an interval old.
        assertThat(model.deadTime() * 1440).isCloseTo(45, withinPercentage(0.5));
    }

    @Test
    void theGainMarginOfThreeEqualLagsIsThatOfTheClosedForm() {
        StepTest test = stepTest(known(2, "10 min", ", actuator: {lags: 2, time_constant: 10 min}, move: tank.carbon")
                .with("control.p.measure", "tank.carbon"));
        // With Ti cancelling one lag, the loop is 2 K / (T s (T s + 1)^2), whose ultimate gain is K = 1.
        assertThat(test.nyquist().margins(Gains.pi(0.25, 10 / 1440.0)).gainMargin())
                .isCloseTo(4, withinPercentage(1));
    }

    @Test
    void theMarginsOfASampledLoopAreThoseOfItsDifferenceEquations() {
        Nyquist nyquist = stepTest(known(2, "1 s", ", sample: 30 min")).nyquist();

        // The plant settles within a period, so L = 2 K (z - 1 + h / Ti) / (z (z - 1)). With Ti = h / 4, the
        // closed loop's poles have the product 6 K; with Ti = 2 h, one of them passes -1 at K = 2 / 3.
        assertThat(nyquist.margins(Gains.pi(0.1, 7.5 / 1440)).gainMargin()).isCloseTo(1 / 0.6, withinPercentage(1));
        assertThat(nyquist.margins(Gains.pi(0.1, 60.0 / 1440)).gainMargin()).isCloseTo(20.0 / 3, withinPercentage(1));
        assertThat(nyquist.margins(Gains.pi(0.18, 7.5 / 1440)).stable()).isFalse();
        assertThat(nyquist.margins(Gains.pi(0.7, 60.0 / 1440)).stable()).isFalse();
    }

    @ParameterizedTest
    @CsvSource({"oxygen, 2, 0.05 d", "nitrate, 90000, 0.002 d"})
    void fromPoorGainsItMatchesTheBenchmarksOwnTuning(String loop, double gain, String integralTime) {
        // Two days and a short search, to be quick.
        ResolvedScenario benchmark = Harness.load("bsm1-instruments")
                .with("simulation.warmup", null)
                .with(Map.of("simulation.duration", "2.5 d", "evaluation.from", "0.5 d"));
        ResolvedScenario poor = benchmark
                .with(Map.of("control." + loop + ".gain", gain, "control." + loop + ".integral_time", integralTime))
                .with(
                        "study",
                        Map.of(
                                "method",
                                "tune",
                                "loop",
                                loop,
                                "evaluations",
                                32,
                                "checks",
                                Map.of("noise", Map.of("simulation.seed", 2))));

        ScenarioResult result = Harness.run(poor);

        EvaluatedOption best = result.best().orElseThrow();
        double ise = Protocol.simulate(benchmark.with(best.settings()), Cancellation.NEVER)
                .metrics()
                .get(loop + ".ise");
        assertThat(result.status()).isEqualTo(Status.OK);
        assertThat(ise).isEqualTo(best.value(loop + ".ise"));
        assertThat(ise)
                .isLessThanOrEqualTo(Protocol.simulate(benchmark, Cancellation.NEVER)
                        .metrics()
                        .get(loop + ".ise"));
        assertThat(best.value(loop + ".peak_sensitivity")).isBetween(1.0, 2.0);
    }

    /** The setpoint steps once in the first half, which the search sees, and six times in the second. */
    private static ResolvedScenario busierSecondHalf() {
        return known(2, "10 min", ", sensor: {class: B0, max: 10}")
                .with(
                        "control.r",
                        ResolvedScenario.value(
                                "{type: schedule, move: c.setpoint, steps: [{at: 0 h, value: 4}, {at: 30 min, value: 6},"
                                        + " {at: 120 min, value: 2}, {at: 140 min, value: 7}, {at: 160 min, value: 2},"
                                        + " {at: 180 min, value: 7}, {at: 200 min, value: 2}, {at: 220 min, value: 7}]}",
                                "test"))
                .with(Map.of("simulation.duration", "4 h", "simulation.tolerance", 1e-3))
                .with("study", Map.of("method", "tune", "loop", "c", "evaluations", 64));
    }

    private static double travelOfAPlainRun(ResolvedScenario scenario, ScenarioResult tuned) {
        return Protocol.simulate(scenario.with(tuned.best().orElseThrow().settings()), Cancellation.NEVER)
                .metrics()
                .get("c.travel");
    }

    /** The smaller share needs a gain below the range that the search starts with. */
    @ParameterizedTest
    @ValueSource(doubles = {0.5, 0.005})
    void keepsATravelLimitOverAllTheScoredTimeThoughHalfIsHeldOut(double shareOfUnlimited) {
        ResolvedScenario scenario = busierSecondHalf();
        double limit = shareOfUnlimited * Harness.run(scenario).metrics().get("c.travel");

        ScenarioResult result = Harness.run(scenario.with("study.max_travel", limit));

        assertThat(result.status()).isEqualTo(Status.OK);
        // The error falls as the travel rises, so good gains use most of the limit.
        assertThat(travelOfAPlainRun(scenario, result))
                .isBetween(0.7 * limit, limit)
                .isEqualTo(result.metrics().get("c.travel"));
        assertThat(result.extras().get("tuning").toString()).contains("name=second half");
    }

    @Test
    void aTravelLimitThatNoGainsKeepIsInfeasible() {
        ResolvedScenario scenario = busierSecondHalf();

        ScenarioResult result = Harness.run(scenario.with("study.max_travel", 1e-9));

        assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(result.outcome()).isEqualTo("no gains were found within the limits");
        assertThat(result.warnings()).extracting(Warning::code).contains(Warning.Code.INFEASIBLE);
        assertThat(result.options()).noneMatch(option -> option.status() == Status.OK);
        assertThat(travelOfAPlainRun(scenario, result)).isGreaterThan(1e-9);
    }

    @Test
    void otherWeatherIsACheckOnlyIfItFallsInWhatIsScored() {
        ResolvedScenario bsm1 = Harness.load("bsm1").with("study", Map.of("method", "tune", "loop", "oxygen"));
        Settings study = bsm1.settings().get("study");

        assertThat(TuningValidation.of(bsm1, study).cases()).containsOnlyKeys("rain weather", "storm weather");
        assertThat(TuningValidation.of(bsm1.with("evaluation.to", "8 d"), study).cases())
                .containsOnlyKeys("second half");
    }

    @Test
    void aLoopThatMovesNothingItMeasuresIsRefused() {
        ResolvedScenario scenario = known(2, "10 min", "")
                .with(Map.of(
                        "control.c.measure",
                        "plant.temperature",
                        "control.c.setpoint",
                        15,
                        "control.p.move",
                        "tank.kla"));

        assertThatThrownBy(() -> stepTest(scenario))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("does not respond");
    }
}
