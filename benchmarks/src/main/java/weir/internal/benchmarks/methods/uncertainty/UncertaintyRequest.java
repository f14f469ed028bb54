package weir.internal.benchmarks.methods.uncertainty;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import weir.internal.benchmarks.study.Constraints;
import weir.internal.benchmarks.study.MetricBound;
import weir.internal.core.settings.Key;
import weir.internal.core.settings.SettingType;
import weir.internal.core.settings.Settings;
import weir.internal.scenarios.ResolvedScenario;
import weir.internal.simulator.results.Metrics;

/**
 * The limits and metrics that an uncertainty study reports on.
 *
 * @param focus the metrics that are plotted and traced back to the inputs
 * @param summarised those, and any others whose bands are listed
 */
record UncertaintyRequest(List<MetricBound> limits, List<String> focus, List<String> summarised) {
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
        if (focus.isEmpty()) {
            throw study.error("name what to examine under metrics or constraints, or set evaluation.limits");
        }
        Set<String> summarised = new LinkedHashSet<>(focus);
        if (!study.has(METRICS.name())) {
            metrics.list().stream()
                    .filter(metric -> metric.isHeadline())
                    .forEach(metric -> summarised.add(metric.name()));
        }
        return new UncertaintyRequest(limits, List.copyOf(focus), List.copyOf(summarised));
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

    Optional<MetricBound> limitOf(String metric) {
        return limits.stream().filter(limit -> limit.metric().equals(metric)).findFirst();
    }
}
