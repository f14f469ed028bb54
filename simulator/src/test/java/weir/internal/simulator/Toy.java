package weir.internal.simulator;

import java.util.List;
import java.util.Map;
import weir.internal.core.settings.Origin;
import weir.internal.core.settings.Settings;

/** Small models with known answers. */
final class Toy {
    static final Signal LOAD = Signal.of("influent.load", "", "what drives the model");

    private Toy() {}

    static Model model(Model.Kind kind, Component... components) {
        return Model.of(kind, List.of(LOAD), List.of(components));
    }

    /** A load that rises in a straight line from 0, by 1 a day. */
    static Influent ramp(int days) {
        return new Influent(
                new long[] {0, days * Time.DAY},
                days * Time.DAY,
                Map.of("load", new double[] {0, days}),
                Influent.About.of("ramp"));
    }

    static Phase phase(Component component, int days, long every, double tolerance) {
        return new Phase(
                model(Model.Kind.CONTINUOUS, component),
                ramp(days),
                State.NONE,
                days * Time.DAY,
                Phase.Samples.every(every, 0),
                tolerance);
    }

    /** Declares a state that is also a signal. */
    static int state(Wiring wiring, StateSpec spec) {
        return wiring.publish(Signal.of(spec.name(), "", ""), wiring.state(spec));
    }

    static Settings named(String signal) {
        return Settings.of(signal, new Origin("toy.yaml", 7, "")).placed("control.loop.measure", "");
    }

    /** dx/dt = rate (load - x), from 1. */
    static Component lag(double rate, boolean stiff) {
        return wiring -> {
            StateSpec spec = StateSpec.of("tank.x", 1, 1, StateSpec.Kind.FREE);
            int x = state(wiring, stiff ? spec.stiff() : spec);
            int load = wiring.slot(LOAD.name());
            wiring.differential(
                    frame -> {
                        frame.rate(x, rate * (frame.get(load) - frame.get(x)));
                        frame.decay(x, rate);
                    },
                    Wiring.slots(),
                    Wiring.slots());
        };
    }
}
