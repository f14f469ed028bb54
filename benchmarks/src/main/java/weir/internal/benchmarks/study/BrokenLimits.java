package weir.internal.benchmarks.study;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;
import weir.internal.benchmarks.run.EvaluatedOption;
import weir.internal.core.report.Warning;
import weir.internal.core.report.Warning.Code;
import weir.internal.core.settings.Formatting;
import weir.internal.simulator.results.Limit;
import weir.internal.simulator.results.Metrics;

/** The limits of {@code evaluation.limits} that a chosen option breaks, which its score may not show. */
public final class BrokenLimits {
    private static final String SHARE = ".violation_percent";

    private static final Pattern ONE_OF_SEVERAL =
            Pattern.compile("\\.(instant|daily|weekly|monthly|quarterly|yearly|rolling_.+)$");

    /** In per cent. No distribution keeps a limit for certain, and a run's verdict has no doubt below this chance either. */
    private static final double SLIGHT_CHANCE = 0.1;

    private BrokenLimits() {}

    /** Whether the limit's share is the chance that an event exceeds it, and not a share of the time. */
    static boolean isChance(Metrics metrics, String limit) {
        return metrics.has(limit + Limit.CHANCE + ".mean");
    }

    static boolean isBreach(double percent, boolean isChance) {
        return isChance ? percent >= SLIGHT_CHANCE : percent > 0;
    }

    /** Such as "for 12 % of the time". */
    static String extent(double percent, boolean isChance) {
        return isChance
                ? "in " + Formatting.number(percent, 3) + " % of the events"
                : "for " + Formatting.number(percent, 3) + " % of the time";
    }

    /**
     * @param called such as "The best option"
     * @param counted the metrics that the study took into account in choosing
     */
    static void warn(
            EvaluatedOption winner, String called, Collection<String> counted, StudyResultBuilder resultBuilder) {
        Map<String, Double> broken = new LinkedHashMap<>();
        for (Map.Entry<String, Double> limit : shares(winner.metrics()).entrySet()) {
            String name = limit.getKey();
            double percent = limit.getValue();
            if (percent > 0) {
                broken.put(name, percent);
            }
            boolean isChance = isChance(winner.metrics(), name);
            if (isBreach(percent, isChance)) {
                resultBuilder.warn(new Warning(
                        Code.LIMIT_BROKEN,
                        name,
                        called + " breaks the limit on " + name + " " + extent(percent, isChance)
                                + (counted.stream().anyMatch(metric -> bearsOn(metric, name))
                                        ? "."
                                        : ", and the choice took no account of that.")));
            }
        }
        resultBuilder.extra("limits_broken", broken);
    }

    /** The per cent of the time beyond each limit, by the limit's name; NaN for one that was not judged. */
    public static Map<String, Double> shares(Metrics metrics) {
        Map<String, Double> shares = new LinkedHashMap<>();
        for (Metrics.Metric metric : metrics.list()) {
            // Its copies under conditions are details, and are not counted.
            if (metric.name().endsWith(SHARE) && metric.isHeadline()) {
                String name = metric.name().substring(0, metric.name().length() - SHARE.length());
                // The signal's own share, which comes first, is that of all its limits together.
                if (ONE_OF_SEVERAL.matcher(name).find() && !metrics.has(signal(name) + Limit.INSTANT + SHARE)) {
                    shares.remove(signal(name));
                }
                shares.put(name.endsWith(Limit.INSTANT) ? signal(name) : name, metrics.get(metric.name()));
            }
        }
        return shares;
    }

    private static boolean bearsOn(String metric, String limit) {
        return metric.contains(limit + ".") || metric.contains(signal(limit) + ".violation");
    }

    private static String signal(String limit) {
        return ONE_OF_SEVERAL.matcher(limit).replaceFirst("");
    }
}
