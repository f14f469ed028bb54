package weir.internal.controllers;

import java.util.List;
import weir.internal.controllers.instruments.SignalUnitSettings;
import weir.internal.core.settings.Key;
import weir.internal.core.settings.Range;
import weir.internal.core.settings.Settings;
import weir.internal.simulator.Signal;
import weir.internal.simulator.Wiring;
import weir.internal.simulator.plant.Noise;

/** The setpoint and the measurement of a feedback law. */
record Feedback(Settings loop, Measurement measurement) {
    static final List<Key> KEYS =
            Key.concat(Measurement.KEYS, SignalUnitSettings.key("setpoint", "in the unit of the measured signal"));

    record Slots(int setpoint, int measurement) {}

    Feedback(Settings loop, Noise noise) {
        this(loop, new Measurement(loop, noise));
    }

    Slots wire(Wiring wiring) {
        String name = loop.text("name");
        String unit = measurement.unit(wiring);
        int setpoint = wiring.actuator(
                Signal.of(name + ".setpoint", unit, "setpoint"),
                loop.get("setpoint").numberIn(unit),
                Range.ANY);
        wiring.watch(wiring.read(loop.get("measure")), setpoint);
        int reading = measurement.publish(wiring, name);
        String measured = loop.text("measure");
        if (!wiring.instant() || wiring.signal(measured).isEmpty()) {
            return new Slots(setpoint, reading);
        }
        // In a row that the plant leaves out, the law sees no error, and so holds.
        int truth = wiring.slot(measured);
        int seen = wiring.variable(name + ".seen", 0);

        wiring.start(seen, frame -> frame.get(Double.isNaN(frame.get(truth)) ? setpoint : truth));
        wiring.algebraic(
                frame -> frame.set(seen, frame.get(Double.isNaN(frame.get(truth)) ? setpoint : reading)),
                Wiring.slots(truth, setpoint, reading),
                Wiring.slots(seen));
        return new Slots(setpoint, seen);
    }
}
