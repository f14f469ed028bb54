package weir.internal.controllers;

import java.util.List;
import java.util.Optional;
import weir.internal.core.report.Warning;
import weir.internal.core.report.Warning.Code;
import weir.internal.core.settings.Formatting;
import weir.internal.core.settings.Range;
import weir.internal.core.settings.Settings;
import weir.internal.simulator.Signal;
import weir.internal.simulator.plant.Plant;
import weir.internal.simulator.results.Run;
import weir.internal.simulator.results.Scorecard;

/** Warns of a setpoint that its signal cannot take, or that its sensor cannot read. */
public final class SetpointCheck {
    private static final double MAX_PH = 14;

    private SetpointCheck() {}

    public static void run(Settings scenario, Plant plant, Run run, Scorecard card) {
        LoopTopology topology = new LoopTopology(scenario);
        for (Settings item : scenario.items("control")) {
            if (item.has("setpoint") && item.text("mode").equals("auto")) {
                String name = item.text("name") + ".setpoint";
                // An outer loop may ask for too much in passing.
                boolean passing = topology.outer(item)
                        .filter(outer -> outer.has("measure"))
                        .isPresent();
                Signal signal = run.trace().signal(item.text("measure"));
                for (String statistic : passing ? List.of(".mean") : List.of(".min", ".max")) {
                    double setpoint = card.get(name + statistic);
                    impossible(signal, setpoint, scenario, plant, run)
                            .or(() -> unreadable(item, signal.unit(), setpoint))
                            .ifPresent(why -> card.warn(new Warning(
                                    Code.SETPOINT_UNREACHABLE,
                                    name,
                                    "Loop " + item.text("name") + " cannot reach its setpoint of "
                                            + Formatting.quantity(setpoint, 4, signal.unit()) + ": " + why + ".")));
                }
            }
        }
    }

    private static Optional<String> impossible(
            Signal signal, double setpoint, Settings scenario, Plant plant, Run run) {
        String name = signal.name();
        if (name.endsWith(".pH")) {
            return setpoint < 0 || setpoint > MAX_PH ? Optional.of("a pH is from 0 to 14") : Optional.empty();
        }
        if (setpoint < 0 && isAmount(signal, scenario)) {
            return Optional.of(name + " cannot be negative");
        }
        if (setpoint > 100 && signal.unit().equals("%")) {
            return Optional.of(name + " cannot be above 100 %");
        }
        return plant.ceiling(name, run)
                .filter(ceiling -> setpoint >= ceiling.value())
                .map(ceiling -> name + " stays below " + Formatting.quantity(ceiling.value(), 3, signal.unit()) + ", "
                        + ceiling.reason());
    }

    /** What a plant reports with a unit is a concentration, a flow, a size or a time. Acid water has negative alkalinity. */
    private static boolean isAmount(Signal signal, Settings scenario) {
        return !signal.unit().isEmpty()
                && !signal.name().endsWith(".alkalinity")
                && scenario.items("control").stream()
                        .noneMatch(loop -> signal.name().startsWith(loop.text("name") + "."));
    }

    private static Optional<String> unreadable(Settings item, String unit, double setpoint) {
        return item.find("sensor")
                .filter(sensor -> sensor.has("max"))
                .map(sensor -> Range.between(
                        sensor.get("min").numberIn(unit), sensor.get("max").numberIn(unit)))
                .filter(range -> !range.contains(setpoint))
                .map(range -> "its sensor reads only from " + Formatting.number(range.min(), 4) + " to "
                        + Formatting.quantity(range.max(), 4, unit));
    }
}
