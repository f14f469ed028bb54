package weir.internal.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import weir.internal.core.settings.Range;

class StateTest {
    private static final Component PLANT = wiring -> {
        Toy.lag(3, false).wire(wiring);
        int x = wiring.slot("tank.x");
        int added = wiring.state(StateSpec.of("tank.added", 0, 1, StateSpec.Kind.FREE));
        wiring.start(added, frame -> 2 * frame.get(x));
        int square = wiring.output(Signal.of("tank.square", "", ""));
        wiring.algebraic(frame -> frame.set(square, frame.get(x) * frame.get(x)), Wiring.slots(), Wiring.slots(square));
        wiring.actuator(Signal.of("tank.pump", "", ""), 1, Range.ANY);
        wiring.actuator(Signal.of("tank.valve", "", ""), 1, Range.ANY);
        wiring.cache("tank.cached", -1);
    };
    private static final Component CONTROLLER = wiring -> {
        wiring.state(StateSpec.of("loop.integral", 0, 1, StateSpec.Kind.FREE));
        wiring.variable("loop.last", 0);
        wiring.move(Toy.named("tank.pump"));
    };
    private static final Model MODEL = Toy.model(Model.Kind.CONTINUOUS, PLANT, CONTROLLER);

    private static State startFrom(State state) {
        return new Simulation(new Phase(MODEL, Toy.ramp(1), state, Time.DAY, Phase.Samples.NONE, 1e-3)).state();
    }

    @Test
    void aRunKeepsWhatIsPlantOrMemoryAndWorksOutTheRest() {
        State usual = startFrom(State.NONE);
        Map<String, Double> sevens = new HashMap<>(usual.values());
        sevens.replaceAll((name, value) -> 7.0);

        State started = startFrom(MODEL.state(sevens));

        assertThat(usual.kinds())
                .containsOnly(
                        Map.entry("tank.x", State.Kind.PLANT),
                        Map.entry("tank.added", State.Kind.PLANT),
                        Map.entry("tank.pump", State.Kind.MEMORY),
                        Map.entry("loop.integral", State.Kind.MEMORY),
                        Map.entry("loop.last", State.Kind.MEMORY));
        started.values()
                .forEach((name, value) ->
                        assertThat(value == 7).as(name).isEqualTo(usual.kind(name) != State.Kind.DERIVED));
    }

    @Test
    void aChangeToADerivedValueIsRefused() {
        State state = startFrom(State.NONE);

        assertThat(startFrom(state.with(Map.of("tank.x", 3.0))).get("tank.square"))
                .isEqualTo(9);
        assertThatThrownBy(() -> state.with(Map.of("tank.square", 9.0))).hasMessageContaining("tank.square");
    }

    @Test
    void aStateWithAStartingRuleNeedNotBeGiven() {
        assertThat(MODEL.requiredStates()).containsExactly("tank.x");
        assertThat(startFrom(MODEL.state(Map.of("tank.x", 4.0))).get("tank.added"))
                .isEqualTo(8);
    }
}
