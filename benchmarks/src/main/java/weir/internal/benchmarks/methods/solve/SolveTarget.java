package weir.internal.benchmarks.methods.solve;

import java.util.List;
import java.util.Map;
import weir.internal.benchmarks.run.EvaluatedOption;
import weir.internal.controllers.roots.SearchGoal;
import weir.internal.core.settings.Key;
import weir.internal.core.settings.SettingType;
import weir.internal.core.settings.Settings;

/** The target for a metric: a value, or a limit. */
record SolveTarget(Settings settings) {
    private static final List<String> FORMS = List.of("value", "max", "min");

    static final Key KEY = Key.group(
            "target",
            "a metric, with one of value, max and min",
            List.of(
                    Key.text("metric", "its name"),
                    Key.of(
                                    "value",
                                    SettingType.MEASURE,
                                    "to be reached, from below; from above for a metric that ends in .min")
                            .optional(),
                    Key.of("max", SettingType.MEASURE, "not to be exceeded").optional(),
                    Key.of("min", SettingType.MEASURE, "not to be undercut").optional()));

    SolveTarget {
        if (FORMS.stream().filter(settings::has).count() != 1) {
            throw settings.error("it needs exactly one of value, max and min");
        }
    }

    String metric() {
        return settings.text("metric");
    }

    /** Whether any value on the right side will do. */
    boolean isLimit() {
        return !settings.has("value");
    }

    SearchGoal goal(String unit) {
        String form = FORMS.stream().filter(settings::has).findFirst().orElseThrow();
        boolean floor = isLimit() ? form.equals("min") : metric().endsWith(".min");
        return new SearchGoal(settings.get(form).numberIn(unit), !floor);
    }

    /** Gives an option the metric as its criterion, and refuses a metric that does not exist. */
    EvaluatedOption score(EvaluatedOption option) {
        return option.failed()
                ? option
                : option.withScore(Map.of(metric(), option.metrics().get(settings.get("metric"))), Double.NaN);
    }
}
