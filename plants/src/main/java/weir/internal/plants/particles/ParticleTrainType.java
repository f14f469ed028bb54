package weir.internal.plants.particles;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import weir.internal.core.settings.Formatting;
import weir.internal.core.settings.Key;
import weir.internal.core.settings.Range;
import weir.internal.core.settings.SettingType;
import weir.internal.core.settings.Settings;
import weir.internal.core.settings.Units;
import weir.internal.plants.costs.Costing;
import weir.internal.plants.costs.Prices;
import weir.internal.simulator.Input;
import weir.internal.simulator.plant.Plant;
import weir.internal.simulator.plant.PlantType;
import weir.internal.simulator.plant.design.DesignSearch;
import weir.internal.simulator.results.SettingReview;

/** The {@code particle-train} plant: its settings and its influent. */
public final class ParticleTrainType implements PlantType {
    static final int MAX_FILTERS = 200;

    private static final Range SOLIDS = Range.between(0, 1e5);
    private static final Range SHEAR = Range.between(0, 10_000);

    static final List<Input> INPUTS = List.of(
            Input.of("Q", "m3/d", Range.POSITIVE, "flow"),
            new Input(
                    Key.number("TSS", Units.SOLIDS_OR_TURBIDITY, SOLIDS, "suspended solids; 1 NTU counts as 2 mg/L"),
                    Units.SOLIDS_OR_TURBIDITY,
                    SOLIDS,
                    true),
            Input.of("temperature", "°C", Range.between(0, 40), "water temperature")
                    .orElse(20),
            Input.of("beta", "", Range.between(0, 10), "the exponent of the size distribution; higher is finer")
                    .orElse(4),
            Input.of("density", "g/cm3", Range.above(0.99).upTo(25), "of the particles, which must sink")
                    .orElse(1.2),
            Input.of("d_min", "um", Range.between(0.01, 3), "the smallest diameter; the largest is 100 times this")
                    .orElse(0.25));

    private final DesignSearch search;

    /** @param search passed in, because it is built on this package */
    public ParticleTrainType(DesignSearch search) {
        this.search = search;
    }

    @Override
    public String name() {
        return "particle-train";
    }

    @Override
    public boolean continuous() {
        return false;
    }

    @Override
    public List<Key> settings() {
        Key volume = Key.number("volume", "m3", Range.POSITIVE, "volume");
        Key shear = Key.number("shear", "1/s", SHEAR, "mean velocity gradient");
        return List.of(
                Key.group("rapid_mix", "the rapid mix", List.of(volume, shear.orElse(TrainConstants.USUAL_MIX_SHEAR))),
                Key.group("flocculator", "left out in contact filtration", List.of(volume, shear))
                        .optional(),
                Key.group(
                                "settler",
                                "left out in contact and direct filtration",
                                List.of(
                                        Key.number("area", "m2", Range.POSITIVE, "surface area"),
                                        Key.number("depth", "m", Range.between(0.1, 50), "water depth")
                                                .orElse(ParticleSettler.DEFAULT.depth()),
                                        Key.whole("layers", 1, 64, "equal layers that the depth is split into")
                                                .orElse(ParticleSettler.DEFAULT.layers())))
                        .optional(),
                Key.group("filter", "the bank of filters", filterKeys()),
                Key.number("alpha", "", Range.FRACTION, "the share of collisions between particles that stick")
                        .orElse(0.4),
                Key.number("alpha_f", "", Range.FRACTION, "the share of contacts with a filter grain that stick")
                        .orElse(0.76),
                Key.number("alpha_fp", "", Range.FRACTION, "the share of contacts with a retained particle that stick")
                        .orElse(0.08),
                Key.of(
                                "differential_settling",
                                SettingType.FLAG,
                                "whether sinking also brings particles together in the stirred tanks")
                        .orElse(false));
    }

    private static List<Key> filterKeys() {
        Filter.Bed bed = Filter.Bed.DEFAULT;
        Filter.Washing washing = Filter.Washing.DEFAULT;
        return List.of(
                Key.number("area", "m2", Range.POSITIVE, "of all the filters together"),
                Key.whole(
                                "count",
                                1,
                                MAX_FILTERS,
                                "equal filters; by default 1.2 times the root of the mean flow in MGD")
                        .optional(),
                Key.number("grain_size", "mm", Range.between(0.1, 10), "grain diameter")
                        .orElse(bed.grainSize() / SiUnits.MILLIMETRE),
                Key.number("porosity", "", Range.between(0.1, 0.9), "of the clean bed")
                        .orElse(bed.porosity()),
                Key.number("depth", "m", Range.POSITIVE.upTo(10), "of the bed").orElse(bed.depth()),
                Key.whole("slices", 1, 200, "that head loss is summed over; a constant of the model")
                        .orElse(bed.slices()),
                Key.of(
                                "collector",
                                SettingType.choice("rajagopalan-tien", "yao", "happel"),
                                "the formula for a clean grain's efficiency")
                        .orElse("rajagopalan-tien"),
                Key.number("hamaker", "", Range.POSITIVE.upTo(1e-17), "Hamaker's constant in joules")
                        .orElse(bed.hamaker()),
                Key.number("kozeny", "", Range.POSITIVE, "the constant of Kozeny's law")
                        .orElse(bed.kozeny()),
                Key.number(
                                "deposit_surface",
                                "",
                                Range.between(0, 100),
                                "the share of the deposit's surface that adds drag")
                        .orElse(bed.depositSurface()),
                Key.number("max_head_loss", "m", Range.POSITIVE, "the head loss that ends a run")
                        .orElse(washing.headLoss()),
                Key.duration("max_run_time", Range.between(0.01, 366), "the timer that ends a run")
                        .orElse(Formatting.quantity(washing.timer() / SiUnits.HOUR, "h")),
                Key.number("wash_water", "m", Range.POSITIVE, "used for one wash, m3 per m2")
                        .orElse(washing.water()),
                Key.of(
                                "design_effluent",
                                SettingType.choice("worst", "run-mean"),
                                "on a constant influent: the bank just after a wash, or a run's mean")
                        .orElse("worst"));
    }

    @Override
    public List<Key> evaluationSettings() {
        return Costing.keys(Prices.OF_1997);
    }

    @Override
    public List<Input> inputs() {
        return INPUTS;
    }

    @Override
    public Optional<DesignSearch> designSearch() {
        return Optional.of(search);
    }

    @Override
    public Plant build(Settings scenario) {
        return read(scenario);
    }

    public static ParticleTrain read(Settings scenario) {
        Settings plant = scenario.get("plant");
        Optional<Settings> flocculator = plant.find("flocculator");
        Optional<Settings> settler = plant.find("settler");
        TrainConstants train = new TrainConstants(
                plant.number("alpha"),
                plant.get("rapid_mix").number("shear"),
                plant.flag("differential_settling"),
                settler.map(unit -> new ParticleSettler(unit.number("depth"), unit.whole("layers")))
                        .orElse(ParticleSettler.DEFAULT),
                filter(plant));
        UnitSizes sizes = new UnitSizes(
                plant.get("rapid_mix").number("volume"),
                flocculator.map(unit -> unit.number("volume")).orElse(0.0),
                flocculator.map(unit -> unit.number("shear")).orElse(0.0),
                settler.map(unit -> unit.number("area")).orElse(0.0),
                plant.get("filter").number("area"));
        Settings filter = plant.get("filter");
        return new ParticleTrain(
                train,
                sizes,
                filter.has("count") ? OptionalInt.of(filter.whole("count")) : OptionalInt.empty(),
                Costing.read(scenario.get("evaluation")),
                scenario.get("influent"));
    }

    private static Filter filter(Settings plant) {
        Settings filter = plant.get("filter");
        return new Filter(
                new Filter.Bed(
                        filter.number("grain_size") * SiUnits.MILLIMETRE,
                        filter.number("porosity"),
                        filter.number("depth"),
                        filter.whole("slices"),
                        filter.number("deposit_surface"),
                        filter.number("hamaker"),
                        filter.number("kozeny")),
                filter.constant("collector", CollectorEfficiency.values()),
                plant.number("alpha_f"),
                plant.number("alpha_fp"),
                new Filter.Washing(
                        filter.number("max_head_loss"),
                        filter.number("max_run_time") * SiUnits.DAY,
                        filter.number("wash_water")),
                filter.text("design_effluent").equals("run-mean"));
    }

    @Override
    public void review(SettingReview review) {
        review.scenario()
                .at("evaluation.price_overrides.alum")
                .ifPresent(price -> review.unused(price, "this plant's costs have no chemicals"));
    }
}
