package weir.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import weir.internal.benchmarks.run.ScenarioResult;
import weir.internal.core.report.Warning.Code;
import weir.internal.core.settings.Formatting;

/** What a run says of a loop that cannot do its job, and what a tuning says first. */
class LoopWarningsTest {
    private static final String PLANT = Cases.file("usage/plant.yaml").toString();
    private static final String SMALL_TANK =
            "plant={temperature: 22, settler: {area: 4000, wastage: 150}, tanks: [{name: aerobic, volume: 1800}]}";

    @TempDir
    Path folder;

    private static ScenarioResult plant(String... sets) {
        return InProcess.simulate(
                PLANT,
                Stream.concat(Stream.of("influent.days=1"), Stream.of(sets)).toArray(String[]::new));
    }

    private static List<String> saturation(ScenarioResult result) {
        return InProcess.texts(result, Code.ACTUATOR_SATURATED);
    }

    @Test
    void aDefaultCapIsNamedWithTheMiss() {
        ScenarioResult result = plant(SMALL_TANK);

        assertThat(saturation(result))
                .singleElement()
                .asString()
                .contains(
                        "Loop oxygen",
                        "max of 360 1/d",
                        "the default for aerobic.kla",
                        "control.oxygen.max",
                        "100 %",
                        Formatting.number(result.metrics().get("aerobic.SO.mean"), 3),
                        "setpoint of 2 mg/L")
                .doesNotContain("sign");
        assertThat(saturation(plant(SMALL_TANK, "control.oxygen.max=2000"))).isEmpty();
    }

    @Test
    void aScheduleThatAsksForMoreThanTheCapIsTold() {
        assertThat(saturation(plant(
                        "control=[]",
                        "control=[{name: air, type: schedule, move: aerobic.kla, steps: [{at: 20 h, value: 400}]}]")))
                .singleElement()
                .asString()
                .contains("asks for 400 1/d, and gets 360 1/d", "control.air.max");
    }

    @Test
    void aStudyWarnsOnceOfALoopThatSaturatesInSeveralOptions() {
        assertThat(Cases.weir(
                                folder,
                                "sweep",
                                PLANT,
                                "--set",
                                "influent.days=1",
                                "--vary",
                                "control.oxygen.setpoint=2,7,7.5",
                                "--minimize",
                                "AE")
                        .warnings())
                .filteredOn(text -> text.contains("max of 360"))
                .singleElement()
                .asString()
                .startsWith("In 2 of 3 options");
    }

    @Test
    void defaultLimitsAreInDescribeAndTheSummary() {
        assertThat(CommandResult.weir("describe", PLANT, "--set", "influent.days=1")
                        .out())
                .containsPattern("aerobic.kla +1/d +yes +0 to 360");
        assertThat(Cases.weir(folder, "run", PLANT, "--set", "influent.days=1").summary())
                .contains("at most 360 1/d (the default for aerobic.kla");
    }

    @Test
    void aWrongSignIsNamedAndTheWashoutPointsToTheAir() {
        ScenarioResult result = plant("control.oxygen.gain=-25");

        assertThat(saturation(result))
                .singleElement()
                .asString()
                .contains("Loop oxygen", "min of 0", "control.oxygen.gain", "should be positive");
        assertThat(InProcess.texts(result, Code.WASHOUT))
                .isNotEmpty()
                .allSatisfy(text -> assertThat(text).contains("aeration").doesNotContain("wastage"));
        assertThat(InProcess.texts(plant("plant.settler.wastage=2500"), Code.WASHOUT))
                .singleElement()
                .asString()
                .contains("Less wastage");
    }

    /** More air lowers ammonium, so here it is the positive gain that is wrong; with the negative one, the cap is. */
    @Test
    void theSignIsJudgedByWhatThePlantDoes() {
        String loop = "control.oxygen={measure: aerobic.SNH, setpoint: 0.01, integral_time: 1 h, gain: ";

        assertThat(saturation(plant(loop + "25}"))).singleElement().asString().contains("should be negative");
        assertThat(saturation(plant(loop + "-25}")))
                .singleElement()
                .asString()
                .contains("max of 360")
                .doesNotContain("sign");
    }

    @Test
    void aWrongSignIsFoundOnAPlantThatGoesByRows() {
        ScenarioResult result = InProcess.simulate(
                Cases.file("usage/clearwell.yaml").toString(), "influent.step=10 min", "control.ph.gain=-2");

        assertThat(saturation(result))
                .singleElement()
                .asString()
                .contains("Loop ph", "set by control.ph.min", "should be positive");
    }

    @Test
    void aLoopThatRunsAwayIsNamedBeforeItReachesItsLimit() {
        String clearwell = Cases.file("usage/clearwell.yaml").toString();
        String loop = "control.ph={max: null, setpoint: 7.3, gain: ";

        assertThat(saturation(InProcess.simulate(clearwell, "influent.step=10 min", loop + "-2}")))
                .singleElement()
                .asString()
                .contains("Loop ph takes its output from 12 to", "should be positive");
        assertThat(saturation(InProcess.simulate(clearwell, "influent.step=10 min", loop + "2}")))
                .isEmpty();
    }

    @Test
    void anOuterLoopMayRestAtItsMinUnlessItActsTheWrongWay() {
        String outer =
                "control=[{name: outer, type: pi, measure: aerobic.SNH, move: oxygen.setpoint, integral_time: 1 h, min: 1, max: 3, ";
        ScenarioResult resting = plant(outer + "setpoint: 30, gain: -1}]");

        assertThat(resting.metrics().get("outer.saturated_percent")).isGreaterThan(90);
        assertThat(saturation(resting)).isEmpty();
        assertThat(saturation(plant(outer + "setpoint: 0.5, gain: 1}]")))
                .singleElement()
                .asString()
                .contains("Loop outer", "should be negative");
    }

    @Test
    void behindASelectorOnlyTheLoopInChargeIsNamed() {
        ScenarioResult result = plant(
                SMALL_TANK,
                "control=[{name: oxygen, move: null},"
                        + " {name: peak, type: pi, measure: aerobic.SNH, setpoint: 80, gain: -30, integral_time: 1 h, min: 0},"
                        + " {name: air, type: selector, pick: highest, of: [oxygen.output, peak.output], move: aerobic.kla}]");

        assertThat(saturation(result)).singleElement().asString().contains("Loop oxygen", "control.air.max");
    }

    @Test
    void switchesAreAtTheirLimitsByDesign() {
        String onOff =
                "control=[{name: air, type: on-off, measure: aerobic.SO, move: aerobic.kla, setpoint: 2, band: 1, on_when: ";

        assertThat(saturation(plant(
                        "control=[]",
                        "control=[{name: air, type: timer, move: aerobic.kla, on_for: 2 h, off_for: 1 h}]")))
                .isEmpty();
        assertThat(saturation(plant("control=[]", onOff + "below}]"))).isEmpty();
        assertThat(saturation(plant("control=[]", onOff + "above}]")))
                .singleElement()
                .asString()
                .contains("on_when");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "control.oxygen.setpoint=12|the saturation of oxygen at 14",
                "control.oxygen.setpoint=-1|cannot be negative",
                "control.oxygen.sensor={max: 1.5}|reads only from 0 to 1.5",
                "control=[{name: s, type: schedule, move: oxygen.setpoint, steps: [{at: 20 h, value: 20}]}]|setpoint of 20 mg/L"
            })
    void aSetpointThatCannotBeReachedIsWarnedOf(String set, String reason) {
        assertThat(InProcess.texts(plant(set), Code.SETPOINT_UNREACHABLE))
                .singleElement()
                .asString()
                .contains("Loop oxygen", reason);
    }

    @Test
    void aPhIsAtMostFourteen() {
        assertThat(InProcess.texts(
                        InProcess.simulate(
                                Cases.file("usage/clearwell.yaml").toString(),
                                "influent.step=1 h",
                                "control.ph.setpoint=78"),
                        Code.SETPOINT_UNREACHABLE))
                .singleElement()
                .asString()
                .contains("0 to 14");
        assertThat(InProcess.texts(plant(), Code.SETPOINT_UNREACHABLE)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "mode=auto",
                "sample=5 min",
                "filter_time=5 min",
                "sensor={class: B1, max: 10, noise: 0}",
                "rate_limit={up: 5, down: 5, per: 1 min}"
            })
    void aLoopTakesOverAContinuousPlantWithoutABump(String setting) {
        Cases.Outcome open = Cases.weir(
                folder,
                "run",
                PLANT,
                "--set",
                "control=[]",
                "--set",
                "influent.days=1",
                "--set",
                "simulation.save_state=true");

        ScenarioResult closed =
                plant("simulation.start_state=" + open.folder().resolve("state.json"), "control.oxygen." + setting);

        assertThat(closed.run().orElseThrow().trace().values("aerobic.kla")[0]).isCloseTo(150, within(1e-6));
    }

    @Test
    void aTuningOpensWithItsGainsAndItsDoubts() {
        Cases.Outcome tuned = Cases.weir(
                folder,
                "tune",
                PLANT,
                "oxygen",
                "--set",
                "study.evaluations=0",
                "--set",
                "influent.days=1",
                "--set",
                "control.oxygen.sample=2 min");

        assertThat(tuned.summary())
                .contains(
                        "Tune loop oxygen to gain "
                                + Formatting.number(tuned.json()
                                        .at("/best/settings/control.oxygen.gain")
                                        .asDouble()),
                        "Against the present gains, the squared error falls",
                        "peak sensitivity",
                        " tuned ")
                .doesNotContain(" after ");
        assertThat(tuned.warnings()).anySatisfy(text -> assertThat(text).contains("no dead time"));
    }
}
