package weir.internal.benchmarks.run;

import java.io.Serializable;
import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import weir.internal.core.report.Warning;
import weir.internal.core.settings.Formatting;
import weir.internal.core.settings.Origin;
import weir.internal.core.settings.Settings;
import weir.internal.simulator.results.Metrics;
import weir.internal.simulator.results.Scorecard;
import weir.internal.simulator.results.Status;

/**
 * One set of settings that a study tried.
 *
 * @param settings by path
 * @param outcome a finer verdict than the status, or the reason for a failure; empty if there is none
 * @param criteria the raw number of each criterion
 * @param score NaN if the study gives none
 * @param configuration the kind of design that it is, such as {@code direct}; empty outside a design study
 */
public record EvaluatedOption(
        Map<String, Settings> settings,
        Status status,
        String outcome,
        Metrics metrics,
        List<Warning> warnings,
        Map<String, Double> criteria,
        double score,
        String configuration)
        implements Serializable {

    public EvaluatedOption(
            Map<String, Settings> settings,
            Status status,
            String outcome,
            Metrics metrics,
            List<Warning> warnings,
            Map<String, Double> criteria,
            double score) {
        this(settings, status, outcome, metrics, warnings, criteria, score, "");
    }

    /** Of one run. */
    public static EvaluatedOption of(Map<String, Settings> settings, Scorecard card) {
        return new EvaluatedOption(
                settings, card.status(), card.outcome(), card.metrics(), card.warnings(), Map.of(), Double.NaN);
    }

    public static EvaluatedOption failed(Map<String, Settings> settings, String reason) {
        return new EvaluatedOption(settings, Status.FAILED, reason, Metrics.NONE, List.of(), Map.of(), Double.NaN);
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
        return settings.values().stream()
                .map(EvaluatedOption::brief)
                .collect(Collectors.joining(numbers ? "/" : " / "));
    }

    /** A setting's value, to four digits if it is one of many that a study worked out. */
    public static String brief(Settings value) {
        Settings shown = RoundedSetting.isChosen(value)
                ? value
                : RoundedSetting.of(value, RoundedSetting.DIGITS, RoundingMode.HALF_EVEN);
        return shown.isNumber() ? Formatting.number(shown.number(), 12) : shown.toString();
    }

    public EvaluatedOption named(String kind) {
        return new EvaluatedOption(settings, status, outcome, metrics, warnings, criteria, score, kind);
    }

    public EvaluatedOption withSettings(Map<String, Settings> other) {
        return new EvaluatedOption(other, status, outcome, metrics, warnings, criteria, score, configuration);
    }

    public EvaluatedOption withVerdict(Status verdict, String finer) {
        return new EvaluatedOption(settings, verdict, finer, metrics, warnings, criteria, score, configuration);
    }

    public EvaluatedOption withMetrics(Metrics other) {
        return new EvaluatedOption(settings, status, outcome, other, warnings, criteria, score, configuration);
    }

    public EvaluatedOption withWarning(Warning further) {
        List<Warning> all = Stream.concat(warnings.stream(), Stream.of(further)).toList();
        return new EvaluatedOption(settings, status, outcome, metrics, all, criteria, score, configuration);
    }

    public EvaluatedOption withScore(Map<String, Double> rawCriteria, double total) {
        return new EvaluatedOption(settings, status, outcome, metrics, warnings, rawCriteria, total, configuration);
    }
}
