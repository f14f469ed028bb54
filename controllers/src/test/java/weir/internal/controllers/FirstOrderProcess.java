package weir.internal.controllers;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import weir.internal.core.settings.Key;
import weir.internal.core.settings.Origin;
import weir.internal.core.settings.Range;
import weir.internal.core.settings.Settings;
import weir.internal.simulator.Component;
import weir.internal.simulator.Influent;
import weir.internal.simulator.Model;
import weir.internal.simulator.Phase;
import weir.internal.simulator.Signal;
import weir.internal.simulator.Simulation;
import weir.internal.simulator.State;
import weir.internal.simulator.StateSpec;
import weir.internal.simulator.Time;
import weir.internal.simulator.Wiring;
import weir.internal.simulator.plant.ControllerType;
import weir.internal.simulator.plant.Noise;

/**
 * A process whose responses have closed forms, for testing laws and instruments without a scenario: T dy/dt = K u - y,
 * from y = u = 0. The actuator u is {@link #INPUT}, and the signal y is {@link #OUTPUT}.
 */
public final class FirstOrderProcess implements Component {
    public static final String INPUT = "process.u";
    public static final String OUTPUT = "process.y";
    public static final double GAIN = 2;
    public static final double TIME_CONSTANT_MINUTES = 30;

    private FirstOrderProcess() {}

    /** A day's run of the process and of one component wired after it, standing at time 0. */
    public static Simulation with(Component component) {
        Model model = Model.of(Model.Kind.CONTINUOUS, List.of(), List.of(new FirstOrderProcess(), component));
        return new Simulation(
                new Phase(model, Influent.constant(Map.of()), State.NONE, Time.DAY, Phase.Samples.NONE, 1e-7));
    }

    /** A loop named {@code loop} that measures y and moves u. Durations among its settings are in days. */
    public static Component loop(ControllerType type, Map<String, Object> given) {
        Map<String, Object> all = new LinkedHashMap<>(given);
        all.putAll(Map.of("name", "loop", "type", type.name(), "measure", OUTPUT, "move", INPUT));
        Settings item = settings(type.settings(), all);
        Settings scenario = Settings.of(Map.of("control", List.of(item)), item.origin());
        return new Loop(item, ((Loop.Type) type).law().apply(item, Noise.NONE), new LoopTopology(scenario));
    }

    /** The given values over the defaults of these keys. Nothing is checked, and no unit is converted. */
    public static Settings settings(List<Key> keys, Map<String, Object> given) {
        Map<String, Object> values = new LinkedHashMap<>(given);
        keys.stream()
                .filter(key -> key.fallback() != null)
                .forEach(key -> values.putIfAbsent(key.name(), key.fallback()));
        return Settings.of(values, Origin.of("test"));
    }

    /** Advances the run to this many minutes from its start, and reads a signal there. */
    public static double readAt(Simulation run, String signal, double minutes) {
        run.advanceTo(Math.round(minutes * Time.MINUTE));
        return run.read(signal);
    }

    public static double days(double minutes) {
        return minutes / 1440;
    }

    @Override
    public void wire(Wiring wiring) {
        int u = wiring.actuator(Signal.of(INPUT, "", "input"), 0, Range.between(-100, 100));
        int y = wiring.publish(
                Signal.of(OUTPUT, "", "output"), wiring.state(StateSpec.of(OUTPUT, 0, 1, StateSpec.Kind.FREE)));
        wiring.differential(
                frame -> frame.rate(y, (GAIN * frame.get(u) - frame.get(y)) / days(TIME_CONSTANT_MINUTES)),
                Wiring.slots(u),
                Wiring.slots());
    }
}
