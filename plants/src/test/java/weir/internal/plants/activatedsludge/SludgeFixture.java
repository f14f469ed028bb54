package weir.internal.plants.activatedsludge;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import weir.internal.core.settings.Key;
import weir.internal.core.settings.Origin;
import weir.internal.core.settings.Settings;
import weir.internal.simulator.Component;
import weir.internal.simulator.Influent;
import weir.internal.simulator.Input;
import weir.internal.simulator.Model;
import weir.internal.simulator.Phase;
import weir.internal.simulator.Simulation;
import weir.internal.simulator.State;
import weir.internal.simulator.Time;

/** Runs the equations of activated sludge without a scenario, with BSM1's parameters unless others are given. */
final class SludgeFixture {
    static final SettlingLaw SETTLING = SettlingLaw.of(settings(SettlingLaw.KEYS, Map.of()));

    private SludgeFixture() {}

    /** The given values over the defaults of these keys. Nothing is checked, and no unit is converted. */
    static Settings settings(List<Key> keys, Map<String, Double> given) {
        Map<String, Object> values = new HashMap<>(given);
        keys.stream()
                .filter(key -> key.fallback() != null)
                .forEach(key -> values.putIfAbsent(key.name(), key.fallback()));
        return Settings.of(values, Origin.of("test"));
    }

    static Asm1 asm1(Map<String, Double> parameters) {
        return new Asm1(settings(Asm1.KEYS, parameters));
    }

    /** One tank and a settler at 15 °C, standing at time 0. */
    static Simulation plant(
            TankLayout.Tank tank, TankLayout.Settler settler, Kinetics kinetics, Map<String, Double> influent) {
        TankLayout layout = new TankLayout(List.of(tank), List.of(), settler, 8, 400_000);
        return start(
                wiring -> PlantWiring.wire(wiring, layout, kinetics, OptionalDouble.of(15), Indices.Edition.OF_2008),
                influent);
    }

    /** A run of up to 100 days on a constant influent, whose columns are at their defaults unless given. */
    static Simulation start(Component component, Map<String, Double> influent) {
        List<Input> inputs = new ActivatedSludgeType().inputs();
        Map<String, double[]> columns = new HashMap<>();
        for (Input input : inputs) {
            columns.put(input.name(), new double[] {influent.getOrDefault(input.name(), input.fallback())});
        }
        long duration = 100 * Time.DAY;
        return new Simulation(new Phase(
                Model.of(
                        Model.Kind.CONTINUOUS,
                        inputs.stream().map(Input::signal).toList(),
                        List.of(component)),
                new Influent(new long[] {0}, duration, columns, Influent.About.of("constant")),
                State.NONE,
                duration,
                Phase.Samples.NONE,
                1e-6));
    }
}
