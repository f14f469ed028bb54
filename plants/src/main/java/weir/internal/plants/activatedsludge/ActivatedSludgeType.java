package weir.internal.plants.activatedsludge;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import weir.internal.core.report.Warning;
import weir.internal.core.settings.Key;
import weir.internal.core.settings.Range;
import weir.internal.core.settings.SettingType;
import weir.internal.core.settings.Settings;
import weir.internal.simulator.Input;
import weir.internal.simulator.plant.Plant;
import weir.internal.simulator.plant.PlantType;
import weir.internal.simulator.results.SettingReview;

/** The settings and inputs of {@code type: activated-sludge}. */
public final class ActivatedSludgeType implements PlantType {
    static final Range TEMPERATURE = Range.between(0, 45);

    private static final int USUAL_CELSIUS = 15;
    private static final Range SIZE = Range.POSITIVE.upTo(1e9);
    private static final Range FLOW = Range.between(0, 1e10);

    @Override
    public String name() {
        return "activated-sludge";
    }

    @Override
    public String example() {
        return "bsm1";
    }

    @Override
    public boolean continuous() {
        return true;
    }

    @Override
    public List<Key> settings() {
        return List.of(
                Key.of(
                                "temperature",
                                SettingType.oneOf(
                                        SettingType.number("°C", TEMPERATURE), SettingType.choice("influent")),
                                "of the water: a constant, or influent to follow that column")
                        .orElse("influent"),
                Key.of(
                                "kinetics",
                                new SettingType.Variants("model", Map.of("asm1", Asm1.KEYS), "asm1"),
                                "the biological model")
                        .orElse(Map.of()),
                Key.list("tanks", "mixed tanks, in flow order", tankKeys()),
                Key.list("recycles", "pumped flows from one tank to another", recycleKeys())
                        .optional(),
                Key.group("settler", "the secondary settler, fed by the last tank", settlerKeys()),
                Key.number("oxygen_saturation", "mg/L", Range.POSITIVE, "at 15 °C")
                        .orElse(8),
                Key.number("carbon_cod", "mg/L", Range.NON_NEGATIVE, "strength of external carbon")
                        .orElse(400000));
    }

    private static List<Key> tankKeys() {
        return List.of(
                Key.text("name", "what its signals begin with"),
                Key.number("volume", "m3", SIZE, "volume"),
                Key.number("kla", "1/d", Range.NON_NEGATIVE, "oxygen transfer coefficient at 15 °C")
                        .orElse(0),
                Key.number("carbon", "m3/d", FLOW, "external carbon dosed").orElse(0),
                Key.number("influent_share", "", Range.FRACTION, "for step feed; the first tank takes what is left")
                        .optional());
    }

    private static List<Key> recycleKeys() {
        return List.of(
                Key.text("name", "its flow is the signal NAME.flow"),
                Key.text("from", "the tank that it leaves"),
                Key.text("to", "the tank that it enters"),
                Key.number("flow", "m3/d", FLOW, "a fixed flow, not a share of the inflow"));
    }

    private static List<Key> settlerKeys() {
        List<Key> keys = new ArrayList<>(List.of(
                Key.number("area", "m2", SIZE, "surface area"),
                Key.number("depth", "m", SIZE, "depth"),
                Key.whole("layers", 1, 100, "part of the model: results change with it")
                        .orElse(10),
                Key.whole("feed_layer", 1, 100, "counted from the top; the middle one if left out")
                        .optional(),
                Key.text("return_to", "the tank that gets the returned sludge; the first if left out")
                        .optional(),
                Key.number("return_flow", "m3/d", FLOW, "sludge returned"),
                Key.number("wastage", "m3/d", FLOW, "sludge wasted from the underflow")));
        keys.addAll(SettlingLaw.KEYS);
        return keys;
    }

    @Override
    public List<Key> evaluationSettings() {
        return List.of(
                Key.of("indices", SettingType.choice("2008", "2002"), "the edition of BSM1 whose indices are used")
                        .orElse("2008"));
    }

    @Override
    public List<Input> inputs() {
        List<Input> inputs = new ArrayList<>(List.of(Input.of("Q", "m3/d", FLOW, "flow")));
        for (Species species : Asm1.SPECIES) {
            inputs.add(Input.concentration(species.name(), species.unit(), species.meaning())
                    .orElse(species.equals(Asm1.SPECIES.get(Asm1.SALK)) ? 7 : 0));
        }
        inputs.add(Input.of("temperature", "°C", TEMPERATURE, "temperature").orElse(USUAL_CELSIUS));
        return inputs;
    }

    @Override
    public void review(SettingReview review) {
        Settings plant = review.scenario().get("plant");
        if (plant.items("tanks").stream()
                .allMatch(tank -> tank.number("carbon") == 0 && !review.model().moves(tank.text("name") + ".carbon"))) {
            review.unused(plant.get("carbon_cod"), "no tank is dosed with carbon");
        }
        Settings temperature = plant.get("temperature");
        if (temperature.isNumber()) {
            String reason = "plant.temperature sets the water's temperature; change that, or set it to influent";
            review.ignoresColumn("temperature", reason);
            Settings block = review.scenario().get("influent");
            double[] column = review.run().influent().column("temperature");
            boolean recorded = !block.has("constant")
                    && block.items("changes").stream()
                            .flatMap(change -> change.items("of").stream())
                            .noneMatch(name -> name.text().equals("temperature"));
            if (recorded
                    && review.run()
                            .rows()
                            .anyMatch(row -> column[row] != USUAL_CELSIUS && column[row] != temperature.number())) {
                review.warn(
                        Warning.Code.SETTING_UNUSED,
                        "influent.temperature",
                        "The influent's temperature column is not used: " + reason + ".");
            }
        }
    }

    @Override
    public Plant build(Settings scenario) {
        Settings plant = scenario.get("plant");
        Settings temperature = plant.get("temperature");
        return new ActivatedSludge(
                TankLayout.of(plant),
                new Asm1(plant.get("kinetics")),
                temperature.isNumber() ? OptionalDouble.of(temperature.number()) : OptionalDouble.empty(),
                scenario.get("evaluation").text("indices").equals("2002")
                        ? Indices.Edition.OF_2002
                        : Indices.Edition.OF_2008);
    }
}
