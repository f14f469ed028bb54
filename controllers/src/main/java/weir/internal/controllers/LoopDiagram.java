package weir.internal.controllers;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import weir.internal.core.report.PlantDiagram;
import weir.internal.core.report.PlantDiagram.Value;
import weir.internal.core.settings.Settings;
import weir.internal.simulator.Time;

/** How an item of the {@code control} list appears in the plant's drawing. */
final class LoopDiagram {
    private static final List<String> READS =
            List.of("measure", "times", "feedforward.measure", "feedforward.times", "of", "also_read");

    private LoopDiagram() {}

    static PlantDiagram.Control of(Settings item, PlantDiagram.Actuators actuators) {
        String name = item.text("name");
        String type = item.text("type");
        List<Value> values = new ArrayList<>();
        if (item.has("setpoint")) {
            values.add(actuators.value("setpoint", name + ".setpoint"));
        }
        if (type.equals(Ratio.TYPE.name())) {
            values.add(actuators.value("ratio", name + ".ratio"));
        } else if (type.equals(Timetable.TIMER.name())) {
            values.add(duration("on", item.number("on_for")));
            values.add(duration("off", item.number("off_for")));
        } else if (type.equals(Timetable.SCHEDULE.name())) {
            item.find("repeat").ifPresent(repeat -> values.add(duration("every", repeat.number())));
        } else if (type.equals(Selector.TYPE.name())) {
            values.add(Value.words("picks the " + item.text("pick")));
        }
        return new PlantDiagram.Control(
                name,
                (Pid.runs(item) ? type.toUpperCase(Locale.ROOT) : type)
                        + (item.text("mode").equals("manual") ? ", in manual" : ""),
                READS.stream().flatMap(key -> signals(item, key)).distinct().toList(),
                Stream.concat(
                                LoopTopology.targets(item).stream().map(LoopTopology.Target::name),
                                signals(item, "also_move"))
                        .toList(),
                values);
    }

    /** A plug-in may have a number under one of these keys. */
    private static Stream<String> signals(Settings item, String key) {
        return item.at(key).stream()
                .flatMap(setting -> setting.isList() ? setting.items().stream() : Stream.of(setting))
                .filter(Settings::isText)
                .map(Settings::text);
    }

    private static Value duration(String label, double days) {
        long millis = Time.millis(days);
        return millis % Time.DAY == 0
                ? Value.of(label, days, "d")
                : millis % Time.HOUR == 0 ? Value.of(label, 24 * days, "h") : Value.of(label, 1440 * days, "min");
    }
}
