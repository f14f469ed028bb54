package weir.internal.benchmarks.methods.uncertainty;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import weir.internal.benchmarks.study.Constraints;
import weir.internal.benchmarks.study.MetricBound;
import weir.internal.benchmarks.study.Permit;
import weir.internal.benchmarks.study.Requirement;
import weir.internal.core.settings.Key;
import weir.internal.core.settings.SettingType;
import weir.internal.core.settings.Settings;
import weir.internal.scenarios.ResolvedScenario;
import weir.internal.simulator.results.Metrics;

/**
 * The limits and metrics that an uncertainty study reports on.
 *
 * @param required the constraints, or else the limits as they are written
 * @param limits the constraints, or else a bound for each limited signal, which for a plain number is on its mean
 * @param focus the metrics that are plotted and traced back to the inputs
 * @param summarised those, and any others whose bands are listed
 */
record UncertaintyRequest(
        List<Requirement> required, List<MetricBound> limits, List<String> focus, List<String> summarised) {
    static final Key METRICS = Key.of(
                    "metrics",
                    SettingType.listOf(SettingType.TEXT),
                    "the metrics to examine, besides those with limits")
            .optional();

    /** @param metrics of any one run */
    static UncertaintyRequest of(ResolvedScenario scenario, Metrics metrics) {
        Settings study = scenario.settings().get("study");
        List<Settings> constraints = Constraints.of(study).items();
        List<MetricBound> limits =
                MetricBound.all(constraints.isEmpty() ? signalLimits(scenario) : constraints, metrics);
        Set<String> focus =
                new LinkedHashSet<>(limits.stream().map(MetricBound::metric).toList());
        for (Settings name : study.items(METRICS.name())) {
            metrics.get(name);
            focus.add(name.text());
        }
        List<Requirement> required = constraints.isEmpty()
                ? Permit.requirements(scenario, metrics)
                : limits.stream().map(Requirement::of).toList();
        if (focus.isEmpty()) {
            required.forEach(rule -> focus.add(rule.metric()));
        }
        if (focus.isEmpty()) {
            throw study.error("name what to examine under metrics or constraints, or set evaluation.limits");
        }
        Set<String> summarised = new LinkedHashSet<>(focus);
        if (!study.has(METRICS.name())) {
            metrics.list().stream()
                    .filter(metric -> metric.isHeadline())
                    .forEach(metric -> summarised.add(metric.name()));
        }
        return new UncertaintyRequest(required, limits, List.copyOf(focus), List.copyOf(summarised));
    }

    /** A plain limit applies to its signal's mean. A permit says itself which means it applies to. */
    private static List<Settings> signalLimits(ResolvedScenario scenario) {
        List<Settings> constraints = new ArrayList<>();
        scenario.settings()
                .get("evaluation")
                .entries("limits")
                .forEach((signal, limit) -> constraints.add(Settings.of(
                        limit.isNumber()
                                ? Map.of("metric", signal + ".mean", "max", limit)
                                : Map.of("metric", signal + ".violation_percent", "max", 0),
                        limit.origin())));
        return constraints;
    }

    /** The limits that are held against a signal's mean, and so are not what was written. */
    List<MetricBound> onMeans() {
        return limits.stream()
                .filter(limit -> limit.metric().endsWith(".mean")
                        && required.stream().noneMatch(one -> one.bound().equals(limit)))
                .toList();
    }

    Optional<MetricBound> limitOf(String metric) {
        return limits.stream().filter(limit -> limit.metric().equals(metric)).findFirst();
    }
}
