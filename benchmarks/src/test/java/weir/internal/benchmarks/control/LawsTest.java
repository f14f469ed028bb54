package weir.internal.benchmarks.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import weir.internal.core.settings.BadInputException;
import weir.internal.scenarios.ResolvedScenario;

class LawsTest {
    /** y.output rises by 1 a minute from 0, to 30. */
    private static final String RAMP =
            "- {name: y, type: schedule, steps: [{at: 0 s, value: 0}, {at: 0.001 s, value: 30}], rate_limit: {up: 1, per: 1 min}}\n";

    private static List<Double> reading(String sensor, double... minutes) {
        Rig rig = Rig.run(RAMP + "- {name: s, type: sensor, measure: y.output, sensor: " + sensor + "}");
        return rig.along("s.measurement", minutes).stream()
                .map(value -> Math.round(value * 100) / 100.0)
                .toList();
    }

    @Test
    void aRatioFollowsALoadThroughItsLeadAndLag() {
        Rig rig = Rig.run(
                """
                - {name: y, type: schedule, steps: [{at: 0 min, value: 1}, {at: 10 min, value: 2}]}
                - {name: dose, type: ratio, measure: y.output, times: influent.Q, ratio: 1e-4, bias: 0.5,
                   lead: 12 min, lag: 4 min, move: tank.carbon}
                """);
        assertThat(rig.at("tank.carbon", 5)).isCloseTo(0.5 + 1.8446, within(1e-9));
        assertThat(rig.at("tank.carbon", 14)).isCloseTo(0.5 + 1.8446 * (2 + 2 * Math.exp(-1)), within(1e-4));
    }

    @Test
    void aThermostatCyclesWithThePeriodOfItsClosedForm() {
        Rig rig = Rig.run(Rig.scenario(
                        """
                - {name: p, type: ratio, measure: c.output, ratio: 1, filter_time: 10 min}
                - {name: c, type: on-off, measure: p.output, setpoint: 5, band: 2, on_when: below, min: 0, max: 10, sample: 1 s}
                """)
                .with("simulation.duration", "1 d"));
        assertThat(rig.metric("c.starts_per_day")).isCloseTo(1440 / (2 * 10 * Math.log(6 / 4.0)), within(1.5));
        assertThat(rig.metric("p.output.min")).isCloseTo(4, within(0.02));
        assertThat(rig.metric("p.output.max")).isCloseTo(6, within(0.02));
    }

    @Test
    void aSwitchWaitsOutItsMinimumTimes() {
        Rig rig = Rig.run(
                """
                - {name: y, type: schedule, steps: [{at: 0 min, value: 0}, {at: 5 min, value: 9}, {at: 6 min, value: 0}, {at: 16 min, value: 9}]}
                - {name: c, type: on-off, measure: y.output, setpoint: 5, band: 2, on_when: above, min_on: 10 min, min_off: 20 min,
                   move: tank.kla, max: 240}
                """);
        assertThat(rig.along("tank.kla", 4, 5, 14, 15, 34, 35)).containsExactly(0.0, 240.0, 240.0, 0.0, 0.0, 240.0);
    }

    @Property(seed = "5", tries = 8)
    void aTimerIsOnForItsShareOfEachCycle(
            @ForAll @IntRange(min = 1, max = 59) int on, @ForAll @IntRange(max = 200) int offset) {
        Rig rig = Rig.run("- {name: t, type: timer, move: tank.kla, max: 300, on_for: " + on + " min, off_for: "
                + (60 - on) + " min, offset: " + offset + " min}");
        assertThat(rig.metric("tank.kla.mean")).isCloseTo(5 * on, within(1e-9));
        assertThat(rig.metric("steady.tank.kla")).isCloseTo(5 * on, within(1e-9));
        assertThat(rig.along("tank.kla", offset % 60, offset % 60 + on)).containsExactly(300.0, 0.0);
    }

    @Test
    void aRepeatingScheduleCarriesItsLastStepIntoTheNextCycle() {
        Rig rig = Rig.run("- {name: s, type: schedule, move: tank.kla, repeat: 1 h,"
                + " steps: [{at: 10 min, value: 100}, {at: 40 min, value: 5 1/h}]}");
        assertThat(rig.along("tank.kla", 0, 10, 40, 69, 70)).containsExactly(120.0, 100.0, 120.0, 120.0, 100.0);
    }

    @Test
    void oneOutputIsSpreadByItsShares() {
        Rig rig = Rig.run(RAMP + "- {name: top, type: selector, pick: highest, of: [y.output, plant.temperature],"
                + " move: {tank.kla: 10, tank.carbon: 0.1}}");
        assertThat(rig.along("tank.kla", 5, 60)).containsExactly(150.0, 300.0);
        assertThat(rig.along("tank.carbon", 5, 60)).containsExactly(1.5, 3.0);
    }

    @Test
    void faultsLastFromTheirStartToTheirEnd() {
        assertThat(reading("{faults: [{type: bias, size: 2, from: 5 min, to: 10 min}]}", 4, 5, 9, 10))
                .containsExactly(4.0, 7.0, 11.0, 10.0);
        assertThat(reading("{faults: [{type: drift, per_day: 720, from: 6 min}]}", 6, 10, 20))
                .containsExactly(6.0, 12.0, 27.0);
        assertThat(reading("{faults: [{type: frozen, from: 5 min, to: 10 min}]}", 4, 9, 10))
                .containsExactly(4.0, 5.0, 10.0);
        assertThat(reading("{min: 1, max: 50, faults: [{type: dropout, from: 5 min, to: 10 min}]}", 4, 9, 10))
                .containsExactly(4.0, 1.0, 10.0);
    }

    @Test
    void faultsOverlapAndStayWithinTheSensorsRange() {
        assertThat(reading(
                        "{max: 20, faults: [{type: bias, size: 3, from: 2 min}, {type: frozen, from: 5 min, to: 10 min},"
                                + " {type: bias, size: 1, from: 7 min}]}",
                        4,
                        8,
                        10,
                        19))
                .containsExactly(7.0, 8.0, 14.0, 20.0);
    }

    @Test
    void whatHappensOnceKeepsOutOfTheWarmup() {
        ResolvedScenario scenario = Rig.scenario(
                """
                - {name: y, type: schedule, steps: [{at: 0 min, value: 1}, {at: 10 min, value: 2}]}
                - {name: s, type: sensor, measure: y.output, filter_time: 1 h, sensor: {faults: [{type: bias, size: 5, from: 5 min}]}}
                """);
        Rig rig = Rig.run(scenario.with("simulation.warmup", scenario.written().get("influent")));
        assertThat(rig.along("s.measurement", 0, 5)).containsExactly(1.0, 1.0);
        assertThat(rig.at("s.measurement", 60)).isGreaterThan(4);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            textBlock =
                    """
            {name: a, type: timer, move: tank.kla, max: 9, on_for: 1 h, off_for: 1 h}, {name: b, type: ratio, measure: influent.Q, ratio: 1, move: [tank.carbon, tank.kla]} | control.a.move moves it already
            {name: a, type: ratio, measure: influent.Q, ratio: 1, move: {tank.klb: 1}} | did you mean 'tank.kla'
            {name: a, type: ratio, measure: influent.Q, ratio: 1} | it needs 'move'
            {name: a, type: ratio, measure: influent.Q, ratio: 1, lead: 1 h, move: tank.kla} | a lead needs a lag
            {name: a, type: ratio, measure: tank.kla, ratio: 1, move: tank.kla} | filter_time
            {name: a, type: timer, move: tank.carbon, on_for: 1 h, off_for: 1 h} | 'max', the output when on
            {name: a, type: schedule, move: tank.kla, steps: [{at: 2 h, value: 1}, {at: 1 h, value: 2}]} | later than the step before
            {name: a, type: schedule, move: tank.kla, steps: [{at: 2 h, value: 1 m3}]} | it must be in 1/d
            {name: a, type: selector, pick: lowest, of: [a.output, tank.SO]} | depend on each other
            {name: a, type: sensor, measure: tank.SO, sensor: {class: A}} | it needs 'max'
            {name: a, type: sensor, measure: tank.SO, sensor: {faults: [{type: frozen, from: 2 h, to: 1 h}]}} | later than from
            """)
    void mistakesAreRefusedWithTheirPlace(String items, String cause) {
        assertThatThrownBy(() -> Rig.run("  [" + items + "]"))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("control.")
                .hasMessageContaining(cause);
    }
}
