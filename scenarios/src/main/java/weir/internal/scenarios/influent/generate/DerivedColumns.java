package weir.internal.scenarios.influent.generate;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import weir.internal.core.settings.Key;
import weir.internal.core.settings.Range;
import weir.internal.core.settings.SettingType;
import weir.internal.core.settings.Settings;
import weir.internal.simulator.Influent;
import weir.internal.simulator.Input;

/** The columns of a series that are never drawn: constants, and multiples of other columns. */
record DerivedColumns(Map<String, Double> constants, Map<String, Multiple> multiples) {
    /** What Raseman et al. (2020) assume for the Cache la Poudre. */
    static final DerivedColumns POUDRE = new DerivedColumns(
            new TreeMap<>(Map.of("bromide", 0.015, "ammonia", 0.01)),
            new TreeMap<>(Map.of(
                    "uv254", new Multiple("toc", 0.03), "calcium_hardness", new Multiple("total_hardness", 1 / 3.81))));

    static final DerivedColumns NONE = new DerivedColumns(Map.of(), Map.of());

    record Multiple(String of, double slope) {}

    /** @param quantities what a series for the plant may hold */
    static List<Key> keys(List<Input> quantities) {
        SettingType multiple = SettingType.group(
                Key.of(
                        "from",
                        SettingType.choice(quantities.stream().map(Input::name).toArray(String[]::new)),
                        "the generated quantity that it follows"),
                Key.number(
                                "slope",
                                "",
                                Range.NON_NEGATIVE,
                                "in the two's usual units; fitted to the record if left out")
                        .optional());
        List<Key> constants = quantities.stream()
                .map(one -> Key.number(
                                one.name(), one.unit(), one.range(), one.key().doc())
                        .optional())
                .toList();
        List<Key> derived = quantities.stream()
                .map(one -> Key.of(one.name(), multiple, one.key().doc()).optional())
                .toList();
        return List.of(
                Key.group("constants", "quantities that keep one value", constants)
                        .optional(),
                Key.group("derived", "quantities that are a multiple of another", derived)
                        .optional());
    }

    /**
     * These rules, overridden by those of a block.
     *
     * @param drawn the quantities that are generated, and so can be followed
     * @param fitted the slope of a named quantity whose entry has none
     */
    DerivedColumns with(Settings block, List<String> drawn, ToDoubleBiFunction<String, Settings> fitted) {
        Map<String, Double> values = new LinkedHashMap<>(constants);
        Map<String, Multiple> rules = new LinkedHashMap<>(multiples);
        block.entries("constants").forEach((name, value) -> {
            rules.remove(name);
            values.put(name, value.number());
        });
        block.entries("derived").forEach((name, rule) -> {
            if (block.entries("constants").containsKey(name)) {
                throw rule.error("it is also under `constants`; keep one of the two");
            }
            String from = rule.text("from");
            if (block.entries("derived").containsKey(from) || !(drawn.contains(from) || values.containsKey(from))) {
                throw rule.get("from").error("it must be a generated quantity: " + String.join(", ", drawn));
            }
            values.remove(name);
            rules.put(
                    name,
                    new Multiple(from, rule.has("slope") ? rule.number("slope") : fitted.applyAsDouble(name, rule)));
        });
        return new DerivedColumns(values, rules);
    }

    Influent addTo(Influent series) {
        Map<String, double[]> columns = new LinkedHashMap<>(series.columns());
        constants.forEach((name, value) -> columns.put(
                name, DoubleStream.generate(() -> value).limit(series.rows()).toArray()));
        multiples.forEach((name, rule) -> columns.put(
                name,
                Arrays.stream(Objects.requireNonNull(columns.get(rule.of())))
                        .map(value -> rule.slope() * value)
                        .toArray()));
        return series.with(columns, series.about());
    }
}
