package weir.internal.benchmarks.study;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import weir.internal.benchmarks.run.EvaluatedOption;
import weir.internal.core.report.Element;
import weir.internal.core.report.Warning;
import weir.internal.core.report.Warning.Code;
import weir.internal.core.settings.Formatting;
import weir.internal.simulator.results.Metrics;

/** The limits of {@code evaluation.limits} that a chosen option breaks, which its score may not show. */
public final class BrokenLimits {
    private static final String SHARE = ".violation_percent";

    private BrokenLimits() {}

    /**
     * @param counted the metrics that the study took into account in choosing
     * @return a sentence for the summary, if any limit is broken
     */
    public static Optional<Element> warn(
            EvaluatedOption winner, Collection<String> counted, StudyResultBuilder resultBuilder) {
        Map<String, Double> broken = new LinkedHashMap<>();
        for (Metrics.Metric metric : winner.metrics().list()) {
            double percent = winner.value(metric.name());
            // Its copies under conditions are details, and are not counted.
            if (metric.name().endsWith(SHARE) && metric.isHeadline() && percent > 0) {
                String signal = metric.name().substring(0, metric.name().length() - SHARE.length());
                broken.put(signal, percent);
                resultBuilder.warn(new Warning(
                        Code.LIMIT_BROKEN,
                        signal,
                        "The best option breaks the limit on " + signal + " for " + Formatting.number(percent, 3)
                                + " % of the time"
                                + (counted.stream().anyMatch(name -> name.contains(signal + "."))
                                        ? "."
                                        : ", and the choice took no account of that.")));
            }
        }
        resultBuilder.extra("limits_broken", broken);
        return broken.entrySet().stream()
                .map(limit -> limit.getKey() + " (" + Formatting.number(limit.getValue(), 3) + " % of the time)")
                .reduce((one, other) -> one + ", " + other)
                .map(list -> Element.paragraph("Limits that it breaks: " + list + "."));
    }
}
