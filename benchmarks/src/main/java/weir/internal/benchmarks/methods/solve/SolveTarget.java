package weir.internal.benchmarks.methods.solve;

import java.util.Arrays;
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

    /** Whether the answer is taken at or below the target. */
    boolean isUpper() {
        return isLimit() ? settings.has("max") : !metric().endsWith(".min");
    }

    private Settings level() {
        return settings.get(FORMS.stream().filter(settings::has).findFirst().orElseThrow());
    }

    /** As a constraint would say it. */
    Settings bound() {
        return Settings.of(
                Map.of("metric", settings.get("metric"), isUpper() ? "max" : "min", level()), settings.origin());
    }

    /**
     * A value that the metric rests on without passing it, as a share does on 100 %, is approached from the other side:
     * the answer is then where it comes to rest there, or leaves.
     *
     * @param scanned the metric across the range
     */
    SearchGoal goal(String unit, double[] scanned) {
        SearchGoal usual = new SearchGoal(level().numberIn(unit), isUpper());
        int on = 0;
        while (on < scanned.length && scanned[on] != usual.limit()) {
            on++;
        }
        int off = on;
        while (off < scanned.length - 1 && scanned[off] == usual.limit()) {
            off++;
        }
        boolean rests = !isLimit()
                && on < scanned.length
                && Arrays.stream(scanned, 0, off + 1).allMatch(usual::metBy);
        return rests ? new SearchGoal(usual.limit(), !usual.upper()) : usual;
    }

    /** Gives an option the metric that is solved for as its criterion, and refuses a target that is no metric. */
    EvaluatedOption score(EvaluatedOption option, String solved) {
        if (option.failed()) {
            return option;
        }
        option.metrics().get(settings.get("metric"));
        return option.withScore(Map.of(solved, option.value(solved)), Double.NaN);
    }
}
