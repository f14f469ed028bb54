package weir.internal.benchmarks.methods.decision;

import java.util.List;
import java.util.Set;
import weir.internal.benchmarks.run.EvaluatedOption;
import weir.internal.benchmarks.study.Conditions;
import weir.internal.core.settings.Formatting;
import weir.internal.core.settings.Key;
import weir.internal.core.settings.Range;
import weir.internal.core.settings.SettingType;
import weir.internal.core.settings.Settings;

/**
 * One measure of an option, with the straight line that turns it into a value from 0 to 1.
 *
 * @param share of its objective, before the shares are scaled
 * @param conditions if any, the measure is the metric's robustness over them and not the metric itself
 */
record Criterion(
        String name,
        String objective,
        double share,
        Settings metric,
        List<String> conditions,
        double worst,
        double best) {
    static final List<Key> KEYS = List.of(
            Key.text("name", "what results call it"),
            Key.text("objective", "the objective that it counts toward; by default one of its own")
                    .optional(),
            Key.number("share", "", Range.POSITIVE, "its weight within that objective")
                    .orElse(1),
            Key.text("metric", "what it measures"),
            Key.of(
                            "robustness_over",
                            SettingType.listOf(SettingType.TEXT),
                            "measure how little the metric moves under these conditions")
                    .optional(),
            Key.number("worst", "", Range.ANY, "the number that has the value 0"),
            Key.number("best", "", Range.ANY, "the number that has the value 1"));

    static Criterion of(Settings item, Set<String> known) {
        if (item.number("worst") == item.number("best")) {
            throw item.get("best").error("it must differ from worst");
        }
        List<Settings> conditions = item.items("robustness_over");
        if (item.has("robustness_over") && conditions.isEmpty()) {
            throw item.get("robustness_over").error("it needs at least one condition");
        }
        for (Settings condition : conditions) {
            if (!known.contains(condition.text())) {
                throw condition.error(
                        "study.conditions has no such condition; " + Formatting.suggest(condition.text(), known));
            }
        }
        return new Criterion(
                item.text("name"),
                item.find("objective").orElse(item.get("name")).text(),
                item.number("share"),
                item.get("metric"),
                conditions.stream().map(Settings::text).toList(),
                item.number("worst"),
                item.number("best"));
    }

    /** Robustness is that of Vanrolleghem and Gillot (2002): one over the root mean square of the relative changes. */
    double measure(EvaluatedOption option) {
        double base = option.metrics().get(metric);
        if (conditions.isEmpty()) {
            return base;
        }
        double squares = 0;
        for (String condition : conditions) {
            double change = option.value(Conditions.metric(condition, metric.text())) - base;
            squares += change == 0 ? 0 : (change / base) * (change / base);
        }
        return 1 / Math.sqrt(squares / conditions.size());
    }

    /** Not yet clamped to between 0 and 1, except that an unbounded measure is at one end. */
    double value(double measure) {
        double value = (measure - worst) / (best - worst);
        return Double.isInfinite(value) ? (value > 0 ? 1 : 0) : value;
    }

    String meaning() {
        return conditions.isEmpty()
                ? metric.text()
                : "robustness of " + metric.text() + " over " + String.join(", ", conditions);
    }
}
