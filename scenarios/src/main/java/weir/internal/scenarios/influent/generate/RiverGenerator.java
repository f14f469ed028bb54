package weir.internal.scenarios.influent.generate;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.random.RandomGenerator;
import weir.internal.core.settings.Key;
import weir.internal.core.settings.SettingType;
import weir.internal.core.settings.Settings;
import weir.internal.scenarios.influent.source.InfluentContext;
import weir.internal.simulator.Influent;
import weir.internal.simulator.plant.PlantType;

/** {@code generate: river}: source water from the synthetic snowmelt river. */
public final class RiverGenerator implements InfluentGenerator {
    static final int YEARS = 11;

    @Override
    public boolean serves(PlantType plant) {
        return InfluentGenerator.takes(plant, SyntheticRiver.VARIABLES);
    }

    @Override
    public List<Key> settings(PlantType plant) {
        List<Key> keys = new ArrayList<>(List.of(
                GeneratedCalendar.key("its length").orElse(YEARS),
                Key.of("step", SettingType.choice("month", "quarter"), "what each row is the mean of")
                        .orElse("month"),
                GeneratedCalendar.START));
        keys.addAll(DerivedColumns.keys(plant.inputs()));
        return keys;
    }

    @Override
    public Influent series(Settings block, InfluentContext context, RandomGenerator random) {
        Influent monthly = SyntheticRiver.generate(
                        block.whole(GeneratedCalendar.START.name()), block.whole("years"), random)
                .influent("synthetic snowmelt river (no value is a measurement)");
        return derived(block)
                .addTo(block.text("step").equals("quarter") ? GeneratedCalendar.quarterly(monthly) : monthly);
    }

    static DerivedColumns derived(Settings block) {
        return DerivedColumns.POUDRE.with(block, SyntheticRiver.VARIABLES, (name, rule) -> {
            throw rule.error("give its slope; the synthetic river has no measurements to fit one to");
        });
    }
}
