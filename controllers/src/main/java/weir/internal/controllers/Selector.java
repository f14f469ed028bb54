package weir.internal.controllers;

import java.util.List;
import weir.internal.simulator.ControllerType;
import weir.internal.simulator.Wiring;
import weir.internal.simulator.settings.Key;
import weir.internal.simulator.settings.Settings;
import weir.internal.simulator.settings.Shape;

/** The highest or the lowest of several signals. Loops that it passes over track its output, and so do not wind up. */
record Selector(Settings item) implements Law {
    static final ControllerType TYPE = new Loop.Type(
            "selector",
            List.of(
                    Key.of("pick", Shape.choice("highest", "lowest"), "which of the signals it passes on"),
                    Key.of("of", Shape.listOf(Shape.TEXT), "two or more signals, such as oxygen.output")),
            (item, noise) -> new Selector(item));

    Selector {
        if (item.items("of").size() < 2) {
            throw item.get("of").error("a selector needs at least two signals");
        }
    }

    @Override
    public void wire(Wiring wiring, Drive drive) {
        int[] signals = item.items("of").stream().mapToInt(wiring::read).toArray();
        double sign = item.text("pick").equals("highest") ? 1 : -1;
        drive.follow(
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
