package weir.internal.benchmarks.study;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import weir.internal.benchmarks.run.EvaluatedOption;
import weir.internal.core.settings.Key;
import weir.internal.core.settings.SettingType;
import weir.internal.core.settings.Settings;
import weir.internal.simulator.results.Status;

/** Bounds that an option's metrics must keep. */
public record Constraints(List<Settings> items) {
    /** The keys of one constraint. */
    public static final List<Key> KEYS = List.of(
            Key.text("metric", "the metric that is bounded"),
            Key.of("min", SettingType.MEASURE, "its least allowed value").optional(),
            Key.of("max", SettingType.MEASURE, "its greatest allowed value").optional());

    public static final Key KEY = Key.list(
                    "constraints", "bounds on metrics; an option that breaks one is infeasible", KEYS)
            .optional();

    public Constraints {
        for (Settings item : items) {
            if (!item.has("min") && !item.has("max")) {
                throw item.error("it needs min or max");
            }
        }
    }

    public static Constraints of(Settings study) {
        return new Constraints(study.items(KEY.name()));
    }

    public List<String> metrics() {
        return items.stream().map(item -> item.text("metric")).distinct().toList();
    }

    /**
     * How far an option is from feasible: the sum of what it misses each bound by, as a share of the bound unless that
     * is 0. Infinite if it failed or a bounded metric is undefined; at least 1 if the plant itself finds it infeasible.
     */
    public double violation(EvaluatedOption option) {
        if (option.failed()) {
            return Double.POSITIVE_INFINITY;
        }
        double sum = bounds(option)
                .mapToDouble(bound -> bound.violation(option.value(bound.metric())))
                .sum();
        return sum + (option.status() == Status.OK ? 0 : 1);
    }

    /** The option, marked infeasible with the reason if it breaks a bound. */
    public EvaluatedOption check(EvaluatedOption option) {
        if (option.status() != Status.OK) {
            return option;
        }
        String broken = bounds(option)
                .filter(bound -> !bound.allows(option.value(bound.metric())))
                .map(bound -> bound.violationInWords(option.value(bound.metric())))
                .collect(Collectors.joining("; "));
        return broken.isEmpty() ? option : option.withVerdict(Status.INFEASIBLE, broken);
    }

    /** One for each item, so that two bounds on the same metric both count towards the violation. */
    private Stream<MetricBound> bounds(EvaluatedOption option) {
        return items.stream().map(item -> MetricBound.of(item, option.metrics()));
    }
}
