package weir.internal.scenarios;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import weir.internal.core.settings.Formatting;
import weir.internal.core.settings.Key;
import weir.internal.core.settings.QuantityKind;
import weir.internal.core.settings.SettingType;
import weir.internal.core.settings.Settings;
import weir.internal.scenarios.files.Examples;
import weir.internal.scenarios.format.Resolver;

/**
 * The units that a scenario is reported in: those that it is written in, kind by kind, unless {@code output.units}
 * says otherwise.
 */
public final class ReportUnits {
    static final Key KEY = Key.group(
                    "output",
                    "how the report and the summary are written",
                    List.of(Key.of(
                                    "units",
                                    SettingType.oneOf(
                                            SettingType.choice("si", "us"),
                                            new SettingType.Group(Arrays.stream(QuantityKind.values())
                                                    .map(kind -> Key.text(
                                                                    Formatting.of(kind),
                                                                    "a unit, such as " + kind.usUnit())
                                                            .optional())
                                                    .toList())),
                                    "those that the scenario is written in, if left out")
                            .optional()))
            .optional();

    /**
     * A number of the scenario.
     *
     * @param unit as it was written; empty if it was bare
     */
    private record Written(QuantityKind kind, Settings resolved, String unit) {
        boolean us() {
            return QuantityKind.isUs(unit);
        }

        boolean inExample() {
            return resolved.origin().source().startsWith(Examples.ORIGIN);
        }
    }

    private final List<Written> written = new ArrayList<>();
    private final Map<QuantityKind, String> byKind = new EnumMap<>(QuantityKind.class);

    public ReportUnits(ResolvedScenario scenario) {
        Optional<Settings> asked = scenario.settings().at("output.units");
        if (asked.filter(Settings::isMap).isPresent()) {
            asked.get().entries().forEach((kind, unit) -> byKind.put(kind(kind), unit.text()));
            return;
        }
        String system = asked.map(Settings::text).orElse("");
        if (system.equals("si")) {
            return;
        }
        collect(scenario.written(), scenario.settings());
        boolean us = isUsPlant();
        for (QuantityKind kind : QuantityKind.values()) {
            List<Written> same =
                    written.stream().filter(one -> one.kind() == kind).toList();
            if (system.equals("us") || isUs(kind, same, us)) {
                byKind.put(kind, commonest(same).orElse(kind.usUnit()));
            }
        }
    }

    /** Refuses a unit under {@code output.units} that does not measure its kind. */
    public static void check(Settings scenario) {
        scenario.find("output")
                .flatMap(output -> output.find("units"))
                .filter(Settings::isMap)
                .ifPresent(units -> units.entries().forEach((name, unit) -> {
                    if (!kind(name).takes(unit.text())) {
                        throw unit.error(
                                "it must be a unit such as " + kind(name).usUnit() + " or "
                                        + kind(name).ownUnits().get(0));
                    }
                }));
    }

    /** A kind that is absent keeps Weir's own unit. */
    public Map<QuantityKind, String> byKind() {
        return Collections.unmodifiableMap(byKind);
    }

    /** The unit that a setting of exactly this value was written in, if it was written with one. */
    public Optional<String> asWritten(double value, String ownUnit) {
        return written.stream()
                .filter(one -> one.resolved().number() == value
                        && one.resolved().unit().equals(ownUnit)
                        && !one.unit().isEmpty())
                .filter(one -> one.us() || !one.inExample() || !byKind.containsKey(one.kind()))
                .map(Written::unit)
                .findFirst();
    }

    /** Adds this choice to plain settings, whose bare numbers no longer show it, so that a rerun is reported alike. */
    public Object keptIn(Object plain) {
        if (byKind.isEmpty() || !(plain instanceof Map<?, ?> blocks)) {
            return plain;
        }
        Map<String, String> units = new LinkedHashMap<>();
        byKind.forEach((kind, unit) -> units.put(Formatting.of(kind), unit));
        Map<Object, Object> more = new LinkedHashMap<>(blocks);
        more.put("output", Map.of("units", units));
        return more;
    }

    private static QuantityKind kind(String name) {
        return Formatting.constant(QuantityKind.values(), name).orElseThrow();
    }

    private void collect(Settings given, Settings resolved) {
        if (resolved.isMap() && given.isMap()) {
            resolved.entries().forEach((key, value) -> given.find(key).ifPresent(own -> collect(own, value)));
        } else if (resolved.isList() && given.isList()) {
            for (int i = 0; i < resolved.items().size(); i++) {
                collect(given.items().get(i), resolved.items().get(i));
            }
        } else if (resolved.isNumber() && !resolved.unit().isEmpty() && !given.isNull()) {
            String unit = Resolver.resolve(given, SettingType.MEASURE, "").unit();
            if (!unit.isEmpty() || resolved.number() != 0) {
                QuantityKind.of(resolved.unit(), resolved.path())
                        .or(() -> QuantityKind.isUs(resolved.unit())
                                ? QuantityKind.measuredIn(unit, resolved.path())
                                : Optional.empty())
                        .ifPresent(kind -> written.add(new Written(kind, resolved, unit)));
            }
        }
    }

    /**
     * Whether US units are at least half of all its sizes and flows, or most of the several that the user laid over an
     * example. Temperature has no say, since many US plants record it in °C.
     */
    private boolean isUsPlant() {
        List<Written> all = written.stream()
                .filter(one -> one.kind() != QuantityKind.TEMPERATURE)
                .toList();
        List<Written> own = all.stream().filter(one -> !one.inExample()).toList();
        if (countUs(own) == 0 && !own.isEmpty()) {
            return false;
        }
        return (countUs(all) > 0 && 2 * countUs(all) >= all.size())
                || (countUs(own) > 1 && 2 * countUs(own) > own.size());
    }

    private static boolean isUs(QuantityKind kind, List<Written> same, boolean usPlant) {
        if (kind == QuantityKind.TEMPERATURE) {
            return countUs(same) > 0;
        }
        if (!usPlant) {
            return 2 * countUs(same) > same.size();
        }
        return countUs(same) > 0 || same.stream().allMatch(one -> one.unit().isEmpty() || one.inExample());
    }

    private static long countUs(List<Written> values) {
        return values.stream().filter(Written::us).count();
    }

    /** Of the US units. In a tie it is that of the largest value, which is the plant's flow and not its wastage. */
    private static Optional<String> commonest(List<Written> same) {
        List<Written> us = same.stream().filter(Written::us).toList();
        return us.stream()
                .max(Comparator.<Written>comparingLong(one -> us.stream()
                                .filter(other -> other.unit().equals(one.unit()))
                                .count())
                        .thenComparingDouble(one -> one.resolved().number()))
                .map(one -> one.kind() == QuantityKind.TEMPERATURE ? one.kind().usUnit() : one.unit());
    }
}
