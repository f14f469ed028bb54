package weir.internal.controllers;

import weir.internal.controllers.instruments.SignalUnitSettings;
import weir.internal.core.settings.Key;
import weir.internal.core.settings.Range;
import weir.internal.core.settings.Settings;
import weir.internal.simulator.Signal;
import weir.internal.simulator.Wiring;
import weir.internal.simulator.plant.ControllerType;

/** An output in proportion to a disturbance, with no feedback. Another loop may trim {@code NAME.ratio}. */
record Ratio(Settings item, MeasuredDisturbance disturbance) implements ControlLaw {
    static final ControllerType TYPE = new Loop.Type(
            "ratio",
            Key.concat(
                    MeasuredDisturbance.KEYS,
                    Key.number("ratio", "", Range.ANY, "output per unit of the measurement"),
                    SignalUnitSettings.key("bias", "the output when the measurement is 0")
                            .orElse(0),
                    LoopTiming.CONTINUOUS_OR_PERIOD),
            (item, noise) -> new Ratio(item, new MeasuredDisturbance(item, noise)));

    @Override
    public void wire(Wiring wiring, OutputStage stage) {
        String name = item.text("name");
        int load = disturbance.wire(wiring, name);
        int ratio = wiring.actuator(
                Signal.of(name + ".ratio", "", "output per unit of the measurement"), item.number("ratio"), Range.ANY);
        double bias = item.get("bias").numberIn(stage.unit());
        stage.follow(frame -> bias + frame.get(ratio) * frame.get(load), Wiring.slots(load, ratio), Wiring.slots());
    }
}
