package weir.internal.plants.chemistry;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import weir.internal.core.settings.Formatting;
import weir.internal.core.settings.Key;
import weir.internal.core.settings.Range;
import weir.internal.core.settings.SettingType;
import weir.internal.core.settings.Settings;

/** The {@code plant} block of a scenario: its keys, and the train that it describes. */
final class TrainSettings {
    /** mg/L. Far more than any plant doses, yet still a dilute solution. */
    static final Range DOSES = Range.between(0, 10_000);

    private static final int MAX_UNITS = 100;
    private static final String EFFLUENT = "effluent";

    static final List<Key> KEYS = List.of(
            Key.number("flow", "m3/d", Range.POSITIVE, "the flow through the plant, wherever the influent gives no Q"),
            Key.of("profile", SettingType.choice(ChemistryProfile.values()), "the version of the chemistry")
                    .orElse(Formatting.of(ChemistryProfile.CORRECTED)),
            Key.group(
                            "bias",
                            "site calibration of the by-product models",
                            List.of(bias("thm", "trihalomethanes"), bias("haa", "haloacetic acids")))
                    .orElse(Map.of()),
            Key.of(
                    "train",
                    SettingType.listOf(new SettingType.Variants("type", unitKeys(), null)),
                    "the units, in flow order"));

    private TrainSettings() {}

    private static Key bias(String name, String group) {
        return Key.number(name, "", Range.POSITIVE.upTo(100), "multiplies the " + group + " formed")
                .orElse(1);
    }

    private static Map<String, List<Key>> unitKeys() {
        Map<String, List<Key>> types = new LinkedHashMap<>();
        for (Chemical chemical : Chemical.values()) {
            Key dose =
                    Key.number("dose", "mg/L", DOSES, "the dose as " + chemical.formula + ", unless a loop moves it");
            types.put(Formatting.of(chemical), List.of(dose.orElse(0)));
        }
        for (TreatmentUnit.Kind kind : TreatmentUnit.Kind.values()) {
            types.put(Formatting.of(kind), basinKeys(kind));
        }
        types.put(EFFLUENT, List.of());
        types.replaceAll((type, keys) -> Stream.concat(
                        Stream.of(
                                Key.text("name", "what its signals start with").orElse(type)),
                        keys.stream())
                .toList());
        return types;
    }

    private static List<Key> basinKeys(TreatmentUnit.Kind kind) {
        if (kind.tap()) {
            return List.of(Key.duration("time", Range.NON_NEGATIVE.upTo(365), "the time in the mains from the plant"));
        }
        List<Key> keys = new ArrayList<>(List.of(
                Key.number("volume", "m3", Range.POSITIVE, "its volume"),
                Key.number("t50", "", Range.POSITIVE.upTo(2), "the mean residence time over volume/flow")
                        .orElse(1),
                Key.number("t10", "", Range.POSITIVE.upTo(1), "the baffling factor: t10 over volume/flow")
                        .orElse(0.1)));
        if (kind == TreatmentUnit.Kind.RAPID_MIX) {
            keys.add(Key.of(
                            "coefficients",
                            SettingType.choice(EdwardsSorption.values()),
                            "Edwards's set; by default general_alum, or ferric for ferric alone")
                    .optional());
        }
        return keys;
    }

    static ChemistryTrain read(Settings plant) {
        List<Settings> items = plant.items("train");
        if (items.isEmpty() || items.size() > MAX_UNITS) {
            throw plant.get("train").error("it has " + items.size() + " units; it must have 1 to " + MAX_UNITS);
        }
        List<TreatmentUnit> units =
                items.stream().map(item -> unit(item, plant.number("flow"))).toList();
        for (int i = 0; i < units.size(); i++) {
            Settings item = items.get(i);
            misplaced(units, i).ifPresent(problem -> {
                throw item.error(problem);
            });
        }
        Settings bias = plant.get("bias");
        ChemistryProfile profile = plant.constant("profile", ChemistryProfile.values());
        return new ChemistryTrain(
                units, new ChemistrySite(profile, bias.number("thm"), bias.number("haa")), plant.number("flow"));
    }

    private static TreatmentUnit unit(Settings item, double flow) {
        String name = item.text("name");
        String type = item.text("type");
        Optional<Chemical> chemical = Formatting.constant(Chemical.values(), type);
        if (chemical.isPresent()) {
            return new TreatmentUnit.Feed(name, chemical.get(), item.number("dose"));
        }
        if (type.equals(EFFLUENT)) {
            return new TreatmentUnit.Effluent(name);
        }
        TreatmentUnit.Kind kind =
                Formatting.constant(TreatmentUnit.Kind.values(), type).orElseThrow();
        if (kind.tap()) {
            return TreatmentUnit.Basin.tap(name, kind, item.number("time"));
        }
        double days = item.number("volume") / flow;
        if (days > 365) {
            throw item.get("volume").error("at this flow it holds more than a year of water; check both units");
        }
        EdwardsSorption coefficients = item.find("coefficients")
                .flatMap(word -> Formatting.constant(EdwardsSorption.values(), word.text()))
                .orElse(null);
        return TreatmentUnit.Basin.tank(name, kind, 24 * days, item.number("t50"), item.number("t10"), coefficients);
    }

    private static Optional<String> misplaced(List<TreatmentUnit> units, int position) {
        TreatmentUnit unit = units.get(position);
        if (position == 0 && unit.isTap()) {
            return Optional.of("a tap is fed by the plant, so put an effluent before it");
        }
        TreatmentUnit previous = units.get(Math.max(0, position - 1));
        if (position > 0 && !unit.isTap() && (previous.isTap() || previous instanceof TreatmentUnit.Effluent)) {
            return Optional.of("it comes after '" + previous.name() + "', where the water has left the plant; only"
                    + " average_tap and end_of_system may stand there");
        }
        boolean mixedLater = units.stream().skip(position).anyMatch(later -> later.is(TreatmentUnit.Kind.RAPID_MIX));
        if (unit.chlorinates() && (mixedLater || previous.is(TreatmentUnit.Kind.RAPID_MIX))) {
            return Optional.of("chlorine before a rapid mix, or directly after one, needs a pre-chlorination model,"
                    + " which Weir does not have; put it after the flocculation or a later tank");
        }
        return Optional.empty();
    }
}
