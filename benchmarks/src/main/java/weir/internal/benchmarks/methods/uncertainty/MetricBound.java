package weir.internal.benchmarks.methods.uncertainty;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import weir.internal.core.settings.Formatting;
import weir.internal.core.settings.Settings;
import weir.internal.simulator.results.Metrics;

/** The bounds on one metric, in its unit. One that is absent is infinite. */
record MetricBound(String metric, String unit, double min, double max) {
    /** @param constraint as a study writes it */
    static MetricBound of(Settings constraint, Metrics metrics) {
        String unit = unit(constraint.get("metric"), metrics);
        MetricBound limit = new MetricBound(
                constraint.text("metric"),
                unit,
                constraint.find("min").map(bound -> bound.numberIn(unit)).orElse(Double.NEGATIVE_INFINITY),
                constraint.find("max").map(bound -> bound.numberIn(unit)).orElse(Double.POSITIVE_INFINITY));
        if (limit.min > limit.max) {
            throw constraint.get("min").error("it must not be above max");
        }
        return limit;
    }

    /** One for each metric that the constraints name. */
    static List<MetricBound> all(List<Settings> constraints, Metrics metrics) {
        Map<String, MetricBound> limits = new LinkedHashMap<>();
        constraints.forEach(constraint -> limits.merge(
                constraint.text("metric"),
                of(constraint, metrics),
                (a, b) -> new MetricBound(
                        a.metric, a.unit, /* min= */ Math.max(a.min, b.min), /* max= */ Math.min(a.max, b.max))));
        return List.copyOf(limits.values());
    }

    /** The unit of the metric that a setting names; an error that points to the setting if there is no such metric. */
    static String unit(Settings name, Metrics metrics) {
        metrics.get(name);
        return metrics.metric(name.text()).unit();
    }

    boolean allows(double value) {
        return value >= min && value <= max;
    }

    String words() {
        if (Double.isInfinite(max)) {
            return metric + " at least " + Formatting.quantity(min, unit);
        }
        return metric
                + (Double.isInfinite(min) ? " at most " : " from " + Formatting.number(min) + " to ")
                + Formatting.quantity(max, unit);
    }
}
