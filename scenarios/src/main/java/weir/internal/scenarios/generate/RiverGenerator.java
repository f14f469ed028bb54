package weir.internal.scenarios.generate;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.random.RandomGenerator;
import weir.internal.scenarios.Scenario;
import weir.internal.simulator.Influent;
import weir.internal.simulator.PlantType;
import weir.internal.simulator.settings.Key;
import weir.internal.simulator.settings.Settings;
import weir.internal.simulator.settings.Shape;

/** {@code generate: river}: source water from the synthetic snowmelt river. */
public final class RiverGenerator implements Generator {
    static final int YEARS = 11;

    @Override
    public boolean serves(PlantType plant) {
        return Generator.takes(plant, SyntheticRiver.VARIABLES);
    }

    @Override
    public List<Key> settings(PlantType plant) {
        List<Key> keys = new ArrayList<>(List.of(
                Years.key("its length").orElse(YEARS),
                Key.of("step", Shape.choice("month", "quarter"), "what each row is the mean of")
                        .orElse("month"),
                Years.START));
        keys.addAll(Derived.keys(plant.inputs()));
        return keys;
    }

    @Override
    public Influent series(Settings block, Scenario scenario, RandomGenerator random) {
        Influent monthly = SyntheticRiver.generate(block.whole(Years.START.name()), block.whole("years"), random)
                .influent("synthetic snowmelt river (no value is a measurement)");
        return derived(block).addTo(block.text("step").equals("quarter") ? Years.quarterly(monthly) : monthly);
    }

    static Derived derived(Settings block) {
        return Derived.POUDRE.with(block, SyntheticRiver.VARIABLES, (name, rule) -> {
            throw rule.error("give its slope; the synthetic river has no measurements to fit one to");
        });
    }
}
