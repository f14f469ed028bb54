package weir.internal.benchmarks;

import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import weir.internal.simulator.Metrics;
import weir.internal.simulator.Scorecard;
import weir.internal.simulator.Status;
import weir.internal.simulator.settings.Origin;
import weir.internal.simulator.settings.Settings;
import weir.internal.simulator.settings.Words;

/**
 * One set of settings that a study tried.
 *
 * @param settings by path
 * @param outcome a finer verdict than the status, or the reason for a failure; empty if there is none
 * @param criteria the raw number of each criterion
 * @param score NaN if the study gives none
 * @param configuration the kind of design that it is, such as {@code direct}; empty outside a design study
 */
public record Option(
        Map<String, Settings> settings,
        Status status,
        String outcome,
        Metrics metrics,
        List<String> warnings,
        Map<String, Double> criteria,
        double score,
        String configuration)
        implements Serializable {

    public Option(
            Map<String, Settings> settings,
            Status status,
            String outcome,
            Metrics metrics,
            List<String> warnings,
            Map<String, Double> criteria,
            double score) {
        this(settings, status, outcome, metrics, warnings, criteria, score, "");
    }

    /** Of one run. */
    public static Option of(Map<String, Settings> settings, Scorecard card) {
        return new Option(
                settings, card.status(), card.outcome(), card.metrics(), card.warnings(), Map.of(), Double.NaN);
    }

    public static Option failed(Map<String, Settings> settings, String reason) {
        return new Option(settings, Status.FAILED, reason, Metrics.NONE, List.of(), Map.of(), Double.NaN);
    }

    /** @param values by path, each a {@link Settings} or anything that {@link Settings#of} takes */
    public static Map<String, Settings> settings(Map<String, ?> values) {
        Map<String, Settings> settings = new LinkedHashMap<>();
        values.forEach((path, value) -> settings.put(path, Settings.of(value, Origin.of("the study"))));
        return settings;
    }

    public boolean failed() {
        return status == Status.FAILED;
    }

    /** A metric; NaN if this option lacks it. */
    public double value(String metric) {
        return metrics.has(metric) ? metrics.get(metric) : Double.NaN;
    }

    /** Its settings, for a message. */
    public String label() {
        return settings.isEmpty()
                ? "the scenario as written"
                : settings.entrySet().stream()
                        .map(entry -> entry.getKey() + " = " + brief(entry.getValue()))
                        .collect(Collectors.joining(", "));
    }

    /** Its values alone, for a table or an axis. */
    public String shortLabel() {
        boolean numbers = settings.values().stream().allMatch(Settings::isNumber);
        return settings.values().stream().map(Option::brief).collect(Collectors.joining(numbers ? "/" : " / "));
    }

    /** A setting's value, to six digits. */
    public static String brief(Settings value) {
        return value.isNumber() ? Words.number(value.number()) : value.toString();
    }

    public Option named(String kind) {
        return new Option(settings, status, outcome, metrics, warnings, criteria, score, kind);
    }

    public Option withSettings(Map<String, Settings> other) {
        return new Option(other, status, outcome, metrics, warnings, criteria, score, configuration);
    }

    public Option withVerdict(Status verdict, String finer) {
        return new Option(settings, verdict, finer, metrics, warnings, criteria, score, configuration);
    }

    public Option withMetrics(Metrics other) {
        return new Option(settings, status, outcome, other, warnings, criteria, score, configuration);
    }

    public Option withScore(Map<String, Double> rawCriteria, double total) {
        return new Option(settings, status, outcome, metrics, warnings, rawCriteria, total, configuration);
    }
}
