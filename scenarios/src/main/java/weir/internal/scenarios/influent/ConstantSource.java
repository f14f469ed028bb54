package weir.internal.scenarios.influent;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import weir.internal.core.settings.Key;
import weir.internal.core.settings.Range;
import weir.internal.core.settings.Settings;
import weir.internal.scenarios.influent.source.InfluentContext;
import weir.internal.scenarios.influent.source.InfluentSource;
import weir.internal.simulator.Influent;
import weir.internal.simulator.Input;
import weir.internal.simulator.Time;
import weir.internal.simulator.plant.PlantType;

/** The same water all the time: for the duration of the run, or else for a day. */
final class ConstantSource implements InfluentSource {
    private static final int MAX_ROWS = 1_000_000;

    @Override
    public List<Key> settings(PlantType plant) {
        Key constant = Key.group(
                "constant",
                "the same at all times",
                plant.inputs().stream().map(Input::key).toList());
        Key step = Key.duration(
                        "step",
                        Range.between(Time.days(Time.SECOND), Time.MAX_DAYS),
                        "repeats it in rows this far apart, for changes and controllers to act on")
                .optional();
        return plant.continuous() ? List.of(constant) : List.of(constant, step);
    }

    @Override
    public Object dependsOn(Settings block, InfluentContext context) {
        return context.daysWanted(block);
    }

    @Override
    public Influent load(Settings block, InfluentContext context) {
        Map<String, Double> values = new LinkedHashMap<>();
        for (Input input : context.plant().inputs()) {
            values.put(
                    input.name(),
                    block.get("constant")
                            .find(input.name())
                            .filter(Settings::isNumber)
                            .map(Settings::number)
                            .orElse(Double.NaN));
        }
        long end = Time.millis(context.daysWanted(block).orElse(1));
        long step = block.has("step") ? Time.millis(block.number("step")) : end;
        long rows = (end + step - 1) / step;
        if (rows > MAX_ROWS) {
            throw block.get("step").error("that makes " + rows + " rows, and there may be at most " + MAX_ROWS);
        }
        Map<String, double[]> columns = new LinkedHashMap<>();
        values.forEach((name, value) ->
                columns.put(name, DoubleStream.generate(() -> value).limit(rows).toArray()));
        return new Influent(
                LongStream.range(0, rows).map(row -> row * step).toArray(),
                end,
                columns,
                Influent.About.of("constant"));
    }
}
