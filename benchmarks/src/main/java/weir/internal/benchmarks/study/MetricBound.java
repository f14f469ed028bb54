package weir.internal.benchmarks.study;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import weir.internal.core.settings.Formatting;
import weir.internal.core.settings.Settings;
import weir.internal.simulator.results.Metrics;

/** The bounds on one metric, in its unit. An absent bound is infinite. */
public record MetricBound(String metric, String unit, double min, double max) {
    /**
     * @param constraint one with {@link Constraints#KEYS}
     * @param metrics of any run; they give the unit
     */
    public static MetricBound of(Settings constraint, Metrics metrics) {
        metrics.get(constraint.get("metric")); // an unknown name is reported where it was written
        String metric = constraint.text("metric");
        String unit = metrics.metric(metric).unit();
        double min = constraint.find("min").map(bound -> bound.numberIn(unit)).orElse(Double.NEGATIVE_INFINITY);
        double max = constraint.find("max").map(bound -> bound.numberIn(unit)).orElse(Double.POSITIVE_INFINITY);
        if (min > max) {
            throw constraint.get("min").error("it must not be above max");
        }
        return new MetricBound(metric, unit, min, max);
    }

    /** One for each metric that the constraints name, with the tightest of its bounds. */
    public static List<MetricBound> all(List<Settings> constraints, Metrics metrics) {
        Map<String, MetricBound> bounds = new LinkedHashMap<>();
        constraints.forEach(constraint -> bounds.merge(
                constraint.text("metric"),
                of(constraint, metrics),
                (a, b) -> new MetricBound(
                        a.metric, a.unit, /* min= */ Math.max(a.min, b.min), /* max= */ Math.min(a.max, b.max))));
        return List.copyOf(bounds.values());
    }

    public boolean allows(double value) {
        return value >= min && value <= max;
    }

    /** How far a value lies outside, as a share of the bound that it breaks unless that is 0. Infinite for NaN. */
    double violation(double value) {
        if (Double.isNaN(value)) {
            return Double.POSITIVE_INFINITY;
        }
        if (allows(value)) {
            return 0;
        }
        double bound = value > max ? max : min;
        return Math.abs(value - bound) / (bound == 0 ? 1 : Math.abs(bound));
    }

    /** Why a value is not allowed, for a message. */
    String violationInWords(double value) {
        if (Double.isNaN(value)) {
            return metric + " has no value, or was not judged in every run";
        }
        return metric + " is " + Formatting.quantity(value, unit)
                + (value > max
                        ? ", above " + Formatting.quantity(max, unit)
                        : ", below " + Formatting.quantity(min, unit));
    }

    /** Such as "EQ at most 6000 kg/d". */
    public String words() {
        if (Double.isInfinite(max)) {
            return metric + " at least " + Formatting.quantity(min, unit);
        }
        return metric
                + (Double.isInfinite(min) ? " at most " : " from " + Formatting.number(min) + " to ")
                + Formatting.quantity(max, unit);
    }
}
