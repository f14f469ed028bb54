package weir.internal.controllers;

import weir.internal.simulator.ControllerType;
import weir.internal.simulator.Signal;
import weir.internal.simulator.Wiring;
import weir.internal.simulator.settings.Key;
import weir.internal.simulator.settings.Range;
import weir.internal.simulator.settings.Settings;

/** An output in proportion to a disturbance, with no feedback. Another loop may trim {@code NAME.ratio}. */
record Ratio(Settings item, Disturbance disturbance) implements Law {
    static final ControllerType TYPE = new Loop.Type(
            "ratio",
            Law.keys(
                    Disturbance.KEYS,
                    Key.number("ratio", "", Range.ANY, "output per unit of the measurement"),
                    Measures.key("bias", "the output when the measurement is 0").orElse(0),
                    Timing.CONTINUOUS_OR_PERIOD),
            (item, noise) -> new Ratio(item, new Disturbance(item, noise)));

    @Override
    public void wire(Wiring wiring, Drive drive) {
        String name = item.text("name");
        int load = disturbance.wire(wiring, name);
        int ratio = wiring.actuator(
                Signal.of(name + ".ratio", "", "output per unit of the measurement"), item.number("ratio"), Range.ANY);
        double bias = item.get("bias").numberIn(drive.unit());
        drive.follow(frame -> bias + frame.get(ratio) * frame.get(load), Wiring.slots(load, ratio), Wiring.slots());
    }
}
