package weir.internal.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import weir.internal.core.settings.Range;

class IntegralsTest {
    private static final Window WINDOW = new Window(Time.millis(0.3), Time.millis(1.7), true);

    /** x follows dx/dt = 2 (t - x) from 1, so x = t - 1/2 + 3/2 exp(-2 t). A pump runs for one minute in ten. */
    private static final Component TANK = wiring -> {
        Toy.lag(2, false).wire(wiring);
        wiring.integral("tank.x", wiring.slot("tank.x"));
        int pump = wiring.actuator(Signal.of("tank.pump", "", ""), 0, Range.ANY);
        wiring.sampled(
                Schedule.every(Time.MINUTE),
                (frame, millis, influent, row) -> frame.set(pump, millis / Time.MINUTE % 10 == 0 ? 5 : 0),
                Wiring.slots(),
                Wiring.slots(pump));
    };

    private static Phase phase(Component component, Window window) {
        return new Phase(
                Toy.model(Model.Kind.CONTINUOUS, component),
                Toy.ramp(2),
                State.NONE,
                2 * Time.DAY,
                Phase.Samples.NONE,
                1e-9,
                window);
    }

    @Test
    void aStateHasTheMeanAndTheChangeOfItsClosedFormThoughNoStepEndsAtAnEdge() {
        Component lag = wiring -> {
            Toy.lag(2, false).wire(wiring);
            wiring.integral("tank.x", wiring.slot("tank.x"));
        };
        Integrals integrals = Simulation.run(phase(lag, WINDOW)).integrals();
        double decayed = Math.exp(-0.6) - Math.exp(-3.4);
        assertThat(integrals.summary("tank.x").mean()).isCloseTo(0.5 + 0.75 * decayed / 1.4, within(1e-6));
        assertThat(integrals.change("tank.x")).isCloseTo(1.4 - 1.5 * decayed, within(1e-6));
    }

    @Test
    void aSwitchedActuatorHasTheMeanAndSpreadOfItsDuty() {
        Integrals.Summary pump = Simulation.run(phase(TANK, new Window(0, Time.DAY, true)))
                .integrals()
                .summary("tank.pump");
        assertThat(pump.mean()).isCloseTo(0.5, within(1e-12));
        assertThat(pump.sd()).isCloseTo(1.5, within(1e-12));
        assertThat(List.of(pump.min(), pump.max())).containsExactly(0.0, 5.0);
    }

    @Test
    void theWindowChangesNoStep() {
        assertThat(Simulation.run(phase(TANK, WINDOW)).end().values())
                .isEqualTo(Simulation.run(phase(TANK, Window.NONE)).end().values());
    }

    @Test
    void aRestoredRunForgetsWhatItHadAddedSince() {
        Phase phase = phase(TANK, WINDOW);
        Simulation simulation = new Simulation(phase);
        simulation.advanceTo(Time.DAY);
        Checkpoint midway = simulation.checkpoint();
        Integrals first = simulation.finish().integrals();
        simulation.restore(midway);
        Integrals again = simulation.finish().integrals();
        Integrals unbroken = Simulation.run(phase).integrals();
        for (Integrals integrals : List.of(first, again)) {
            assertThat(integrals.summary("tank.x")).isEqualTo(unbroken.summary("tank.x"));
            assertThat(integrals.summary("tank.pump")).isEqualTo(unbroken.summary("tank.pump"));
            assertThat(integrals.change("tank.x")).isEqualTo(unbroken.change("tank.x"));
        }
    }
}
