package weir.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import weir.internal.benchmarks.run.ScenarioResult;
import weir.internal.benchmarks.run.SteppedRun;
import weir.internal.core.report.Warning;
import weir.internal.core.statistics.Statistics;
import weir.internal.simulator.Cancellation;

/** Loops on plants that go row by row. */
class LoopsOnRowsTest {
    private static final String CHLORINE = "measure: clearwell.free_chlorine, setpoint: 1.5";
    private static final String DOSE = "move: hypochlorite.dose, min: 1, max: 10";

    @TempDir
    Path folder;

    private static ScenarioResult clearwell(String step, String duration, String... sets) {
        return InProcess.simulate(
                Cases.file("usage/clearwell.yaml").toString(),
                Stream.concat(
                                Stream.of(
                                        "influent.step=" + step,
                                        "simulation.duration=" + duration,
                                        "influent.changes=null"),
                                Stream.of(sets))
                        .toArray(String[]::new));
    }

    private static double[] values(ScenarioResult result, String signal) {
        return result.run().orElseThrow().trace().values(signal);
    }

    /** The raw water's ammonia takes the same chlorine from any dose above the breakpoint. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "{name: c, type: pi, gain: 0.3, integral_time: 30 min, " + CHLORINE + ", " + DOSE + "}",
                "{name: c, type: pi, gain: 0.3, integral_time: 2 h, sample: 10 min, " + CHLORINE + ", " + DOSE + "}",
                "{name: c, type: pid, gain: 0.3, integral_time: 2 h, derivative_time: 5 min, sensor: {class: B0, max: 5}, "
                        + CHLORINE + ", " + DOSE + "}",
                "{name: c, type: pi, gain: 0.3, integral_time: 2 h, rate_limit: {down: 0.1, per: 1 h}, " + CHLORINE
                        + ", " + DOSE + "}",
                "{name: c, type: on-off, band: 0.2, on_when: below, " + CHLORINE + ", " + DOSE + "}",
                "{name: c, type: timer, on_for: 90 min, off_for: 1 h, " + DOSE + "}",
                "{name: c, type: schedule, steps: [{at: 90 min, value: 4}], " + DOSE + "}",
                "{name: c, type: ratio, measure: clearwell.free_chlorine, ratio: -0.5, bias: 4, " + DOSE + "}",
                "{name: c, type: pi, gain: 0.3, integral_time: 30 min, " + CHLORINE + ", " + DOSE + "},"
                        + " {name: tap, type: pi, measure: end_of_system.free_chlorine, setpoint: 0.5, gain: 0.5, integral_time: 2 h, move: c.setpoint}"
            })
    void aRowsDoseIsTheOneThatMadeItsWater(String loops) {
        ScenarioResult fixed = clearwell("1 h", "1 h", "control=[]");
        double demand = 3 - values(fixed, "hypochlorite.free_chlorine")[0];

        ScenarioResult result = clearwell("1 h", "8 h", "control=[]", "control=[" + loops + "]");

        double[] dose = values(result, "hypochlorite.dose");
        double[] residual = values(result, "hypochlorite.free_chlorine");
        for (int row = 0; row < dose.length; row++) {
            assertThat(dose[row] - residual[row]).isCloseTo(demand, within(1e-9));
        }
        assertThat(values(result, "c.output")).containsExactly(dose, within(1e-6));
        assertThat(Statistics.range(dose).max())
                .isGreaterThan(Statistics.range(dose).min());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "mode=auto",
                "sample=1 min",
                "filter_time=5 min",
                "setpoint_weight=0.5",
                "actuator={time_constant: 2 min}",
                "sensor={class: B1, max: 14, noise: 0}",
                "feedforward={measure: influent.toc, gain: 1}"
            })
    void aLoopStartsAtTheDoseAsSetAndMovesTowardsItsSetpoint(String setting) {
        double[] dose = values(clearwell("1 min", "10 min", "control.ph." + setting), "caustic.dose");

        assertThat(dose[0]).isCloseTo(12, within(1e-9));
        assertThat(dose).isSorted();
        // The integral alone: gain x error / Ti, with the pH 0.32 low at first.
        assertThat(dose[9] - 12).isBetween(0.3, 9 * 2 * 0.32 / 10);
    }

    /** With no dynamics, u = K (r - g u) + I leaves an error that decays at the rate K g / ((1 + K g) Ti). */
    @Test
    void aContinuousLoopFollowsTheClosedFormOfAnInstantPlant() {
        ScenarioResult result = clearwell("1 min", "1 h", "control.chlorine.setpoint=2");

        double[] dose = values(result, "hypochlorite.dose");
        double[] residual = values(result, "clearwell.free_chlorine");
        double loopGain = 0.3 * (residual[59] - residual[0]) / (dose[59] - dose[0]);
        assertThat((residual[59] - 2) / (residual[0] - 2))
                .isCloseTo(Math.exp(-59 * loopGain / ((1 + loopGain) * 30)), within(0.002));
    }

    @ParameterizedTest
    @ValueSource(strings = {"1 d", "7 d", "30 d"})
    void aLoopSettlesOnRowsFarApart(String step) {
        ScenarioResult result = clearwell(step, "150 d", "evaluation.from=60 d");

        assertThat(result.metrics().get("chlorine.max_error")).isLessThan(1e-3);
        assertThat(result.metrics().get("ph.max_error")).isLessThan(1e-3);
        assertThat(Statistics.range(values(result, "effluent.pH")).max()).isLessThan(7.801);
    }

    @Test
    void saturationAndChemicalUseAreThoseOfTheRows() {
        ScenarioResult result = clearwell(
                "1 d",
                "10 d",
                "control.chlorine.max=3.5",
                "influent.changes=[{of: [ammonia], add: 0.2, from: 4 d, to: 7 d}]");

        double[] dose = values(result, "hypochlorite.dose");
        assertThat(Arrays.copyOfRange(dose, 4, 7)).containsOnly(3.5);
        assertThat(result.metrics().get("chlorine.saturated_percent")).isCloseTo(30, within(1e-9));
        assertThat(result.metrics().get("chemicals.hypochlorite")).isCloseTo(Statistics.mean(dose), within(1e-12));
        assertThat(values(result, "clearwell.free_chlorine")[8]).isCloseTo(1.5, within(0.02));
    }

    @Test
    void aLoopThatCannotBeSolvedWithinLongRowsIsWarnedOf() {
        assertThat(InProcess.texts(clearwell("1 d", "3 d", "control.ph.sample=1 min"), Warning.Code.APPROXIMATION))
                .singleElement()
                .asString()
                .contains("1 d apart", "integral time of loop ph (10 min)");
        assertThat(InProcess.texts(clearwell("1 d", "3 d"), Warning.Code.APPROXIMATION))
                .isEmpty();
        assertThat(InProcess.texts(clearwell("1 d", "1 d", "control.ph=null"), Warning.Code.APPROXIMATION))
                .singleElement()
                .asString()
                .contains("one row");
    }

    @Test
    void aLoopHoldsThroughRowsThatAreLeftOut() {
        ScenarioResult result = clearwell(
                "1 d",
                "8 d",
                "control.ph.filter_time=1 min",
                "control.ph.integral_time=2 d",
                "influent.changes=[{of: [Q], scale: 0, from: 2 d, to: 5 d}]");

        double[] dose = values(result, "hypochlorite.dose");
        assertThat(dose[4]).isCloseTo(dose[2], within(1e-9));
        assertThat(values(result, "clearwell.free_chlorine")[7]).isCloseTo(1.5, within(1e-3));
        assertThat(result.metrics().get("ph.ise")).isFinite();
    }

    @Test
    void aRestartGoesOnAsTheWholeRunDoes() {
        Path file = Cases.file("usage/clearwell.yaml");
        Cases.Outcome first = Cases.weir(
                folder,
                "run",
                file,
                "--set",
                "influent.changes=null",
                "--set",
                "simulation={duration: 10 min, save_state: true}");

        ScenarioResult second = clearwell(
                "1 min", "5 min", "simulation.start_state=" + first.folder().resolve("state.json"));

        assertThat(values(second, "caustic.dose")[4])
                .isCloseTo(values(clearwell("1 min", "15 min"), "caustic.dose")[14], within(1e-6));
    }

    @Test
    void theParticleTrainRecordsTheShearThatItWasGiven() {
        String[] sets = {
            "simulation.duration=4 h",
            "influent.changes=null",
            "control.mixing.sample=continuous",
            "control.mixing.setpoint=1"
        };
        ScenarioResult closed = InProcess.simulate("particle-storm", sets);
        double[] shear = values(closed, "flocculator.shear");
        String steps = IntStream.range(0, shear.length)
                .mapToObj(row -> "{at: " + 30 * row + " min, value: " + shear[row] + "}")
                .collect(Collectors.joining(", "));

        ScenarioResult replayed = InProcess.simulate(
                "particle-storm",
                sets[0],
                sets[1],
                "control=[]",
                "control=[{name: s, type: schedule, move: flocculator.shear, steps: [" + steps + "]}]");

        assertThat(shear[0]).isCloseTo(30, within(1e-9));
        assertThat(shear[7]).isGreaterThan(31);
        assertThat(values(replayed, "filter_feed.TSS"))
                .containsExactly(values(closed, "filter_feed.TSS"), within(1e-9));
        assertThat(closed.metrics().get("annual_cost"))
                .isCloseTo(replayed.metrics().get("annual_cost"), within(1e-3));
        assertThat(InProcess.texts(closed, Warning.Code.NO_DYNAMICS))
                .singleElement()
                .asString()
                .contains("loop mixing");
    }

    @Test
    void anOutsideControllerFirstReadsTheWaterOfTheDosesAsSet() {
        SteppedRun run = new SteppedRun(
                InProcess.scenario(Cases.file("usage/clearwell.yaml").toString()),
                List.of("ph"),
                false,
                Cancellation.NEVER);

        assertThat(run.read(List.of("ph.output", "ph.measurement", "hypochlorite.dose")))
                .containsExactly(
                        new double[] {12, values(clearwell("1 h", "1 h", "control=[]"), "effluent.pH")[0], 3},
                        within(1e-9));
    }

    @Test
    void onlyFeedbackIsSaidToHaveNoDynamics() {
        assertThat(InProcess.texts(clearwell("1 min", "2 min"), Warning.Code.NO_DYNAMICS))
                .singleElement()
                .asString()
                .contains("loops chlorine, ph", "no dynamics");
        assertThat(InProcess.texts(
                        clearwell(
                                "1 min",
                                "2 min",
                                "control=[]",
                                "control=[{name: r, type: ratio, measure: influent.toc, ratio: 8, move: ferric.dose}]"),
                        Warning.Code.NO_DYNAMICS))
                .isEmpty();
    }

    @Test
    void tuningIsRefused() {
        CommandResult result = Cases.weir(folder, "tune", Cases.file("usage/clearwell.yaml"), "chlorine")
                .command();

        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains("row by row", "no dynamics");
    }

    @Test
    void aPlantWithoutActuatorsSaysSoAndALoopIsNotOfferedItsOwnSignals() {
        String loop =
                "control=[{name: d, type: pi, measure: effluent.TSS, move: rapid_mix.alum, setpoint: 1, gain: -1, integral_time: 1 h}]";

        assertThat(Cases.weir(folder, "run", "conventional-design", "--set", "study=null", "--set", loop)
                        .command()
                        .err())
                .contains("nothing in this plant can be moved")
                .doesNotContain("d.setpoint");
        assertThat(Cases.weir(folder, "run", "bsm1", "--set", "control.oxygen.move=oxygen.setpont")
                        .command()
                        .err())
                .contains("nothing a loop can move")
                .doesNotContain("oxygen.setpoint");
    }
}
