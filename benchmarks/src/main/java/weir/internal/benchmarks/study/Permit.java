package weir.internal.benchmarks.study;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import weir.internal.benchmarks.run.LimitNames;
import weir.internal.scenarios.ResolvedScenario;
import weir.internal.simulator.results.Limit;
import weir.internal.simulator.results.Metrics;

/** The limits that a run judges, as they are written: those of {@code evaluation.limits}, and the plant's own rules. */
public final class Permit {
    private static final String SHARE = ".violation_percent";
    private static final String COUNT = ".violations";

    /** Of a plant that knows a signal as a distribution: the chance that any of its events is over the limit. */
    private static final String ANY_EVENT = ".any_violation_percent";

    private Permit() {}

    /** The metrics that say whether a run kept them, and the means and extremes of what they apply to. */
    static Stream<String> metrics(Metrics run) {
        return run.list().stream()
                .filter(Metrics.Metric::isHeadline)
                .map(Metrics.Metric::name)
                .filter(name -> !Ensemble.isStatistic(name))
                .filter(name -> name.endsWith(SHARE) || name.endsWith(COUNT) || name.endsWith(ANY_EVENT))
                .flatMap(name -> Stream.concat(
                        Stream.of(name),
                        Stream.of(".mean", ".min", ".max")
                                .map(statistic -> name.substring(0, name.lastIndexOf('.')) + statistic)
                                .filter(run::has)));
    }

    /** @param run the metrics of any one run */
    public static List<Requirement> requirements(ResolvedScenario scenario, Metrics run) {
        List<Requirement> all = new ArrayList<>();
        Map<String, List<Limit>> limits = limits(scenario, run);
        limits.forEach((signal, own) -> {
            boolean isChance = run.has(signal + Limit.CHANCE + ".mean");
            String share = metrics(run)
                    .filter(name -> isChance && name.endsWith(ANY_EVENT))
                    .findFirst()
                    .orElse(signal + SHARE);
            String unit = unit(signal, run);
            for (Limit limit : own) {
                String name =
                        LimitNames.of(signal, limit) + (limit.over() == null && own.size() > 1 ? Limit.INSTANT : "");
                all.add(new Requirement(
                        signal + " " + words(limit, unit), never(isChance ? share : name + SHARE, run), isChance));
            }
        });
        metrics(run)
                .filter(name -> name.endsWith(COUNT)
                        && limits.keySet().stream().noneMatch(signal -> name.startsWith(signal + ".")))
                .forEach(name -> all.add(new Requirement(
                        "the rule " + name.substring(0, name.length() - COUNT.length()), never(name, run), false)));
        return all;
    }

    /** The same limits as bounds on the extremes of what they apply to, which move smoothly with the settings. */
    public static List<Requirement> extremes(ResolvedScenario scenario, Metrics run) {
        List<Requirement> all = new ArrayList<>();
        limits(scenario, run).forEach((signal, own) -> {
            String unit = unit(signal, run);
            for (Limit limit : own) {
                if (Double.isFinite(limit.max())) {
                    all.add(Requirement.of(new MetricBound(
                            LimitNames.of(signal, limit) + ".max", unit, Double.NEGATIVE_INFINITY, limit.max())));
                }
                if (Double.isFinite(limit.min())) {
                    all.add(Requirement.of(new MetricBound(
                            LimitNames.of(signal, limit) + ".min", unit, limit.min(), Double.POSITIVE_INFINITY)));
                }
            }
        });
        return all.stream().filter(one -> run.has(one.metric())).toList();
    }

    private static Map<String, List<Limit>> limits(ResolvedScenario scenario, Metrics run) {
        Map<String, List<Limit>> limits = new LinkedHashMap<>();
        scenario.settings().get("evaluation").entries(Limit.KEY.name()).forEach((signal, setting) -> {
            if (run.has(signal + SHARE)) {
                limits.put(signal, Limit.of(setting, unit(signal, run)));
            }
        });
        return limits;
    }

    private static String unit(String signal, Metrics run) {
        return run.metric(signal + ".mean").unit();
    }

    private static MetricBound never(String metric, Metrics run) {
        return new MetricBound(metric, run.metric(metric).unit(), Double.NEGATIVE_INFINITY, 0);
    }

    private static String words(Limit limit, String unit) {
        String bounds =
                new MetricBound("", unit, limit.min(), limit.max()).words().strip();
        return bounds
                + (limit.over() == null
                        ? " at all times"
                        : " as a " + LimitNames.kind(limit).replace('_', ' ') + " mean");
    }
}
