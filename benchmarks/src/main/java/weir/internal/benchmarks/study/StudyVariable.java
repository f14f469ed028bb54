package weir.internal.benchmarks.study;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import weir.internal.benchmarks.run.EvaluatedOption;
import weir.internal.core.settings.Formatting;
import weir.internal.core.settings.Key;
import weir.internal.core.settings.SettingType;
import weir.internal.core.settings.Settings;
import weir.internal.scenarios.format.Resolver;

/** A setting that a study varies: over a list of values, or over a range with or without steps. */
public final class StudyVariable {
    public static final Key KEY = Key.of(
            "vary",
            SettingType.mapOf(SettingType.oneOf(
                    SettingType.group(
                            Key.of("from", SettingType.MEASURE, "the least value"),
                            Key.of("to", SettingType.MEASURE, "the greatest value"),
                            Key.of("step", SettingType.MEASURE, "the distance between values")
                                    .optional(),
                            Key.whole("count", 2, 1e9, "the number of values, in place of step")
                                    .optional()),
                    SettingType.listOf(SettingType.ANYTHING))),
            "for each path, a range or a list of values");

    /** Drops the last bits of binary arithmetic, so that three steps of 0.1 are 0.3. */
    private static final MathContext DIGITS = new MathContext(12);

    private final String path;
    private final Settings written;
    private final String unit;
    private final double from;
    private final double to;
    private final double step;

    private StudyVariable(String path, Settings written) {
        this.path = path;
        this.written = written;
        if (path.equals("study") || path.startsWith("study.")) {
            throw written.error("a study cannot vary its own settings");
        }
        if (written.isList() && written.items().isEmpty()) {
            throw written.error("it needs at least one value");
        }
        unit = written.isList() ? "" : unit(written);
        from = written.isList() ? 0 : written.get("from").numberIn(unit);
        to = written.isList() ? written.items().size() - 1 : written.get("to").numberIn(unit);
        if (to < from) {
            throw written.get("to").error("it must not be below from, which is " + written.get("from"));
        }
        step = written.isList() ? 1 : step();
    }

    public static List<StudyVariable> all(Settings study) {
        return study.entries(KEY.name()).entrySet().stream()
                .map(entry -> new StudyVariable(entry.getKey(), entry.getValue()))
                .toList();
    }

    /** The option at a point of the unit cube. */
    public static Map<String, Settings> option(List<StudyVariable> variables, double[] point) {
        Map<String, Settings> option = new LinkedHashMap<>();
        variables.forEach(variable -> option.put(variable.path, variable.at(point[option.size()])));
        return option;
    }

    public String path() {
        return path;
    }

    /** For an axis: the path, with the unit if the range gives one. */
    public String label() {
        return unit.isEmpty() ? path : path + ", " + unit;
    }

    /** How many values it has, which may be more than an int holds. A range without steps is an error. */
    public double count() {
        if (step == 0 && to > from) {
            throw written.error("it needs step or count");
        }
        // The slack keeps an end that rounding would put just out of reach.
        return to == from ? 1 : Math.floor((to - from) / step + 1e-9) + 1;
    }

    /** @param position from 0 */
    public Settings value(long position) {
        if (written.isList()) {
            return written.items().get((int) position);
        }
        return setting(Math.min(
                to,
                BigDecimal.valueOf(step)
                        .multiply(BigDecimal.valueOf(position))
                        .add(BigDecimal.valueOf(from))
                        .doubleValue()));
    }

    /** The value a share of the way along. With steps or a list, each value has an equal part of the way. */
    public Settings at(double share) {
        return step == 0 ? setting(from + share * (to - from)) : value((long) Math.min(count() - 1, share * count()));
    }

    /** Whether its values have an order, so that {@link #number} means something. */
    public boolean isNumeric() {
        return !written.isList() || written.items().stream().allMatch(Settings::isNumber);
    }

    /** An option's value as a number in the unit of {@link #label}; a position in the list if it is not numeric. */
    public double number(EvaluatedOption option) {
        Settings value = Objects.requireNonNull(option.settings().get(path));
        return isNumeric()
                ? Resolver.resolve(value, SettingType.MEASURE, path).number()
                : written.items().indexOf(value);
    }

    /** Whether an option's value is within a thousandth of the range from one of its ends. */
    public boolean isAtBound(EvaluatedOption option) {
        return !written.isList()
                && to > from
                && Math.min(number(option) - from, to - number(option)) <= 1e-3 * (to - from);
    }

    private Settings setting(double number) {
        double rounded = new BigDecimal(number).round(DIGITS).doubleValue();
        return Settings.of(
                unit.isEmpty() ? (Object) rounded : Formatting.number(rounded, 12) + " " + unit, written.origin());
    }

    private double step() {
        if (written.has("step") && written.has("count")) {
            throw written.error("it has step and count, and may have only one of them");
        }
        if (!written.has("step")) {
            return written.has("count") ? (to - from) / (written.number("count") - 1) : 0;
        }
        Settings given = written.get("step");
        // A difference, since temperatures have different zeros.
        double size = given.numberIn(unit)
                - Settings.of(0, given.origin())
                        .placed(given.path(), given.unit())
                        .numberIn(unit);
        if (!(size > 0)) {
            throw given.error("it must be above 0");
        }
        return size;
    }

    /** A bare number is in the setting's usual unit, which need not be that of the numbers beside it. */
    private static String unit(Settings range) {
        List<Settings> numbers = Stream.of("from", "to", "step")
                .flatMap(key -> range.find(key).stream())
                .toList();
        String unit = numbers.stream()
                .map(Settings::unit)
                .filter(one -> !one.isEmpty())
                .findFirst()
                .orElse("");
        for (Settings number : numbers) {
            if (!unit.isEmpty() && number.unit().isEmpty() && number.number() != 0) {
                throw number.error("another number of this range has a unit, so give this one its unit too");
            }
        }
        return unit;
    }
}
