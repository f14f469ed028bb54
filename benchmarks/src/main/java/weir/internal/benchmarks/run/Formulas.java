package weir.internal.benchmarks.run;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import weir.internal.core.expression.Formula;
import weir.internal.core.report.Section;
import weir.internal.core.report.Warning;
import weir.internal.core.report.Warning.Code;
import weir.internal.core.settings.Formatting;
import weir.internal.core.settings.Key;
import weir.internal.core.settings.SettingType;
import weir.internal.core.settings.Settings;
import weir.internal.simulator.results.Metrics;
import weir.internal.simulator.results.Scorecard;

/** The metrics under {@code evaluation.formulas}. Each may use the run's own metrics and the formulas above it. */
public final class Formulas {
    public static final Key KEY = Key.of(
                    "formulas",
                    SettingType.mapOf(SettingType.TEXT),
                    "further metrics, each as arithmetic on other metrics")
            .optional();

    private Formulas() {}

    /** Finds the mistakes that can be found without a run. */
    public static void check(Settings evaluation) {
        evaluation.entries(KEY.name()).values().forEach(Formula::parse);
    }

    public static void score(Settings evaluation, Scorecard card) {
        Map<String, Settings> formulas = evaluation.entries(KEY.name());
        formulas.forEach((name, text) -> {
            if (card.has(name)) {
                throw text.error("the run has a metric called '" + name + "' already; choose another name");
            }
            double value = Formula.parse(text).value(metric -> {
                if (!card.has(metric)) {
                    throw text.error(
                            formulas.containsKey(metric)
                                    ? "a formula may use only those above it, and '" + metric + "' is not"
                                    : "there is no metric '" + metric + "'; "
                                            + Formatting.suggest(metric, names(card)));
                }
                return card.get(metric);
            });
            if (!Double.isFinite(value)) {
                card.warn(new Warning(
                        Code.UNDEFINED_VALUE,
                        name,
                        "The formula " + name + " has no value: it divides by zero, leaves a function's range, or uses"
                                + " a metric that is not defined."));
            }
            card.put(name, "", text.text(), Double.isFinite(value) ? value : Double.NaN);
        });
    }

    public static Optional<Section> report(Settings evaluation, Metrics metrics) {
        List<String> names = List.copyOf(evaluation.entries(KEY.name()).keySet());
        return names.isEmpty()
                ? Optional.empty()
                : Optional.of(Section.of("Formulas", metrics.table("", names)).alsoInSummary());
    }

    private static List<String> names(Scorecard card) {
        return card.metrics().list().stream().map(Metrics.Metric::name).toList();
    }
}
