package weir.internal.scenarios.influent;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import weir.internal.scenarios.Scenario;
import weir.internal.simulator.Influent;
import weir.internal.simulator.Input;
import weir.internal.simulator.PlantType;
import weir.internal.simulator.Time;
import weir.internal.simulator.settings.Key;
import weir.internal.simulator.settings.Settings;

/** The same water all the time: for the duration of the run, or else for a day. */
final class ConstantSource implements InfluentSource {
    @Override
    public List<Key> settings(PlantType plant) {
        return List.of(Key.group(
                "constant",
                "the same at all times",
                plant.inputs().stream().map(Input::key).toList()));
    }

    @Override
    public Object dependsOn(Settings block, Scenario scenario) {
        return Influents.daysWanted(block, scenario);
    }

    @Override
    public Influent load(Settings block, Scenario scenario) {
        Map<String, Double> values = new LinkedHashMap<>();
        for (Input input : scenario.plant().inputs()) {
            values.put(
                    input.name(),
                    block.get("constant")
                            .find(input.name())
                            .filter(Settings::isNumber)
                            .map(Settings::number)
                            .orElse(Double.NaN));
        }
        Influent day = Influent.constant(values);
        return new Influent(
                new long[] {0},
                Time.millis(Influents.daysWanted(block, scenario).orElse(1)),
                day.columns(),
                day.about());
    }
}
