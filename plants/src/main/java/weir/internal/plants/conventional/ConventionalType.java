package weir.internal.plants.conventional;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import weir.internal.core.settings.Key;
import weir.internal.core.settings.Range;
import weir.internal.core.settings.SettingType;
import weir.internal.core.settings.Settings;
import weir.internal.plants.costs.Costing;
import weir.internal.plants.costs.Prices;
import weir.internal.simulator.Input;
import weir.internal.simulator.plant.Plant;
import weir.internal.simulator.plant.PlantType;
import weir.internal.simulator.plant.design.DesignSearch;

/** The plant type {@code conventional}. */
public final class ConventionalType implements PlantType {
    private static final Range SHEAR = Range.between(1, 10_000);

    @Override
    public String name() {
        return "conventional";
    }

    @Override
    public String example() {
        return "conventional-design";
    }

    @Override
    public boolean continuous() {
        return false;
    }

    @Override
    public List<Key> settings() {
        return List.of(
                unit(
                        "rapid_mix",
                        "where alum is dosed",
                        Key.number("alum", "mg/L", Range.POSITIVE, "the dose").orElse(30),
                        Key.number("solids_per_alum", "", Range.NON_NEGATIVE, "mg of solids formed by each mg of alum")
                                .orElse(0.26),
                        Key.number("shear", "1/s", SHEAR, "velocity gradient").orElse(400),
                        Key.duration("time", Range.POSITIVE, "mixing time").orElse("20 s")),
                unit(
                        "flocculator",
                        "where flocs grow",
                        Key.number("shear", "1/s", SHEAR, "velocity gradient").orElse(25),
                        Key.number("floc_specific_gravity", "", Range.above(1), "floc density over water's")
                                .orElse(1.002)),
                unit(
                        "settler",
                        "the settling basins",
                        Key.number("overflow_rate", "m/h", Range.POSITIVE, "flow over area")
                                .orElse(1.5),
                        Key.number(
                                        "basin_coefficient",
                                        "",
                                        Range.above(0).upTo(1),
                                        "1/8 very good, 1/4 good, 1/2 average, 1 poor")
                                .orElse(0.25),
                        Key.whole("basins", 1, 10_000, "their number; by default at least 2, of at most 446 m2 each")
                                .optional()),
                unit(
                        "filter",
                        "the rapid sand filters",
                        Key.number("sand_size", "mm", Range.POSITIVE, "grain size")
                                .orElse(0.6),
                        Key.number("depth", "m", Range.POSITIVE, "bed depth").orElse(0.75),
                        Key.duration("run_time", Range.above(0).upTo(365), "time between washes")
                                .orElse("12 h"),
                        Key.number("max_head_loss", "m", Range.POSITIVE, "the most that head loss may rise in a run")
                                .orElse(2.5),
                        Key.of(
                                        "constants",
                                        SettingType.choice("us", "khezri"),
                                        "the unit factors of the filter correlation")
                                .orElse("us")));
    }

    @Override
    public List<Key> evaluationSettings() {
        return Costing.keys(Prices.OF_1980);
    }

    @Override
    public List<Input> inputs() {
        return ConventionalRawWater.INPUTS;
    }

    @Override
    public Optional<DesignSearch> designSearch() {
        return Optional.of(new ConventionalSearch());
    }

    @Override
    public Plant build(Settings scenario) {
        return new ConventionalPlant(scenario, DesignDecisions.read(scenario.get("plant")));
    }

    private static Key unit(String name, String doc, Key... keys) {
        return Key.group(name, doc, List.of(keys)).orElse(Map.of());
    }
}
