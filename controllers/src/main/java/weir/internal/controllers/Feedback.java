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
        return new Slots(setpoint, measurement.publish(wiring, name));
    }
}
