package weir.internal.controllers;

import java.util.List;
import weir.internal.core.settings.Key;
import weir.internal.core.settings.SettingType;
import weir.internal.core.settings.Settings;
import weir.internal.simulator.Wiring;
import weir.internal.simulator.plant.ControllerType;

/** The highest or the lowest of several signals. Loops that it passes over track its output, and so do not wind up. */
record Selector(Settings item) implements ControlLaw {
    static final ControllerType TYPE = new Loop.Type(
            "selector",
            List.of(
                    Key.of("pick", SettingType.choice("highest", "lowest"), "which of the signals it passes on"),
                    Key.of("of", SettingType.listOf(SettingType.TEXT), "two or more signals, such as oxygen.output")),
            (item, noise) -> new Selector(item));

    Selector {
        if (item.items("of").size() < 2) {
            throw item.get("of").error("a selector needs at least two signals");
        }
    }

    @Override
    public void wire(Wiring wiring, OutputStage stage) {
        int[] signals = item.items("of").stream().mapToInt(wiring::read).toArray();
        double sign = item.text("pick").equals("highest") ? 1 : -1;
        stage.follow(
                frame -> {
                    double best = Double.NEGATIVE_INFINITY;
                    for (int signal : signals) {
                        best = Math.max(best, sign * frame.get(signal));
                    }
                    return sign * best;
                },
                signals,
                Wiring.slots());
    }
}
