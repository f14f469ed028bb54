package weir.internal.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import weir.internal.simulator.Metrics;
import weir.internal.simulator.Run;
import weir.internal.simulator.Scorecard;
import weir.internal.simulator.Signal;
import weir.internal.simulator.report.Element;
import weir.internal.simulator.report.Section;
import weir.internal.simulator.report.Table;
import weir.internal.simulator.settings.Key;
import weir.internal.simulator.settings.Settings;
import weir.internal.simulator.settings.Shape;
import weir.internal.simulator.settings.Words;

/** Upper limits on signals: how often they were broken. */
final class Limits {
    static final Key KEY = Key.of("limits", Shape.mapOf(Shape.MEASURE), "the upper limit of a signal")
            .optional();

    private Limits() {}

    static void check(Settings evaluation, List<Signal> signals) {
        evaluation
                .entries(KEY.name())
                .forEach((name, limit) -> limit.numberIn(signals.stream()
                        .filter(signal -> signal.name().equals(name))
                        .findFirst()
                        .orElseThrow(() -> limit.error("there is no signal '" + name + "'; "
                                + Words.suggest(
                                        name, signals.stream().map(Signal::name).toList())))
                        .unit()));
    }

    /** A violation is an unbroken run of samples strictly above the limit. */
    static void score(Settings evaluation, Run run, Scorecard card) {
        evaluation.entries(KEY.name()).forEach((name, setting) -> {
            double limit = setting.numberIn(run.trace().signal(name).unit());
            double[] samples = run.window(name);
            int above = 0;
            int violations = 0;
            for (int i = 0; i < samples.length; i++) {
                above += samples[i] > limit ? 1 : 0;
                violations += samples[i] > limit && !(i > 0 && samples[i - 1] > limit) ? 1 : 0;
            }
            card.put(
                    name + ".violation_percent",
                    "%",
                    "share of samples above the limit",
                    100.0 * above / samples.length);
            card.put(name + ".violation_days", "d", "time above the limit", run.days() * above / samples.length);
            card.put(name + ".violations", "", "separate spells above the limit", violations);
        });
    }

    static Optional<Section> report(Settings evaluation, Run run, Metrics metrics) {
        List<List<Object>> rows = new ArrayList<>();
        List<Element> elements = new ArrayList<>();
        evaluation.entries(KEY.name()).forEach((name, setting) -> {
            Signal signal = run.trace().signal(name);
            double limit = setting.numberIn(signal.unit());
            List<Object> row = new ArrayList<>(List.of(name, signal.unit(), limit));
            Stream.of(".mean", ".p95", ".max", ".violation_percent", ".violations")
                    .forEach(statistic -> row.add(metrics.get(name + statistic)));
            rows.add(row);
            if (run.trace().size() > 1) {
                elements.add(run.chart(name + ": " + signal.meaning(), name).withLevel("limit", limit));
            }
        });
        elements.add(
                0,
                new Table("", List.of("signal", "unit", "limit", "mean", "p95", "max", "% above", "violations"), rows));
        return rows.isEmpty()
                ? Optional.empty()
                : Optional.of(Section.of("Limits", elements).alsoInSummary());
    }
}
