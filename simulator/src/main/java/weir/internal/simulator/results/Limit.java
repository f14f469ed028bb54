package weir.internal.simulator.results;

import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import weir.internal.core.settings.Key;
import weir.internal.core.settings.Range;
import weir.internal.core.settings.SettingType;
import weir.internal.core.settings.Settings;
import weir.internal.simulator.Time;

/**
 * One entry of {@code evaluation.limits}, in its signal's unit.
 *
 * @param min negative infinity if there is none; likewise {@code max}
 * @param over the setting that says which means it applies to; null if it applies to every sample
 */
public record Limit(double min, double max, @Nullable Settings over, boolean weekFromSunday) {
    /** A plant that publishes a signal's name with this ending knows that signal as a distribution, and judges it. */
    public static final String CHANCE = ".violation_chance";

    /** Follows a signal's name in the metrics of its limit on every sample, where it has limits on means too. */
    public static final String INSTANT = ".instant";

    private static final SettingType PERMIT = SettingType.group(
            Key.of("max", SettingType.MEASURE, "the upper limit").optional(),
            Key.of("min", SettingType.MEASURE, "the lower limit").optional(),
            Key.of(
                            "over",
                            SettingType.oneOf(
                                    SettingType.choice("day", "week", "month", "quarter", "year"),
                                    SettingType.duration(Range.between(Time.days(Time.MINUTE), 36_600))),
                            "limits the mean of each such period of the calendar, or a rolling mean of this length")
                    .optional(),
            Key.of("week_starts", SettingType.choice("monday", "sunday"), "Monday if left out")
                    .optional());

    public static final Key KEY = Key.of(
                    "limits",
                    SettingType.mapOf(SettingType.oneOf(
                            SettingType.MEASURE,
                            PERMIT,
                            SettingType.listOf(SettingType.oneOf(SettingType.MEASURE, PERMIT)))),
                    "the upper limit of a signal, or limits on its means as a permit writes them")
            .optional();

    /** @param setting one value of {@link #KEY} */
    public static List<Limit> of(Settings setting, String unit) {
        return (setting.isList() ? setting.items() : List.of(setting))
                .stream().map(item -> one(item, unit)).toList();
    }

    private static Limit one(Settings item, String unit) {
        if (item.isNumber()) {
            return new Limit(Double.NEGATIVE_INFINITY, item.numberIn(unit), null, false);
        }
        double min = item.find("min").map(value -> value.numberIn(unit)).orElse(Double.NEGATIVE_INFINITY);
        double max = item.find("max").map(value -> value.numberIn(unit)).orElse(Double.POSITIVE_INFINITY);
        if (min > max || !(item.has("min") || item.has("max"))) {
            throw item.error("a limit needs max or min, and min may not be above max");
        }
        return new Limit(
                min,
                max,
                item.find("over").orElse(null),
                item.has("week_starts") && item.text("week_starts").equals("sunday"));
    }

    /** The tightest upper limit that a scenario sets on a signal, on samples or on means. */
    public static OptionalDouble upper(Settings scenario, String signal, String unit) {
        return scenario.at("evaluation." + KEY.name() + "." + signal).stream()
                .flatMap(setting -> of(setting, unit).stream())
                .mapToDouble(Limit::max)
                .filter(Double::isFinite)
                .min();
    }

    /** How far a value lies outside; not positive if it does not, and NaN for NaN. */
    public double excess(double value) {
        return Math.max(value - max, min - value);
    }
}
