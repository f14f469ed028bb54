package weir.internal.benchmarks.run;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import weir.internal.core.report.Chart;
import weir.internal.core.report.Element;
import weir.internal.core.report.Section;
import weir.internal.core.report.Table;
import weir.internal.core.report.Warning;
import weir.internal.core.report.Warning.Code;
import weir.internal.core.settings.Formatting;
import weir.internal.core.settings.Key;
import weir.internal.core.settings.Settings;
import weir.internal.core.statistics.Statistics;
import weir.internal.scenarios.records.Dates;
import weir.internal.simulator.Influent;
import weir.internal.simulator.Signal;
import weir.internal.simulator.Time;
import weir.internal.simulator.results.Limit;
import weir.internal.simulator.results.Metrics;
import weir.internal.simulator.results.Run;
import weir.internal.simulator.results.Scorecard;

/** The limits of a scenario: how often they were broken, and when. */
public final class EvaluationLimits {
    public static final Key KEY = Limit.KEY;

    /** More violations than this would swell the report; result.json has them all. */
    private static final int MAX_SHOWN = 5000;

    private EvaluationLimits() {}

    static void check(Settings evaluation, List<Signal> signals, Influent influent) {
        evaluation.entries(KEY.name()).forEach((name, setting) -> {
            Signal signal = signals.stream()
                    .filter(each -> each.name().equals(name))
                    .findFirst()
                    .orElseThrow(() -> setting.error("there is no signal '" + name + "'; "
                            + Formatting.suggest(
                                    name, signals.stream().map(Signal::name).toList())));
            Set<String> kinds = new HashSet<>();
            for (Limit limit : Limit.of(setting, signal.unit())) {
                Settings over = limit.over();
                if (!kinds.add(LimitCheck.kind(limit))) {
                    throw setting.error("two of its limits are over the same period; put max and min in one");
                }
                if (over != null
                        && influent.about().start() == null
                        && over.toString().matches("month|quarter|year")) {
                    throw over.error("the influent has no dates; use day, week or a rolling mean such as 30 d");
                }
            }
        });
    }

    private static Map<Signal, List<LimitCheck>> judge(Settings evaluation, Run run) {
        Map<Signal, List<LimitCheck>> checks = new LinkedHashMap<>();
        evaluation.entries(KEY.name()).forEach((name, setting) -> {
            if (run.trace().has(name + Limit.CHANCE)) {
                return;
            }
            Signal signal = run.trace().signal(name);
            checks.put(
                    signal,
                    Limit.of(setting, signal.unit()).stream()
                            .map(limit -> new LimitCheck(run, signal, limit))
                            .toList());
        });
        return checks;
    }

    /** A signal's own metrics count a breach of any of its limits. A limit on means has metrics of its own too. */
    static void score(Settings evaluation, Run run, Scorecard card) {
        judge(evaluation, run).forEach((signal, checks) -> {
            count(signal.name(), checks, run, card);
            for (LimitCheck each : checks) {
                if (each.limit.over() != null) {
                    Statistics.Spread means = Statistics.spread(each.judged.clone());
                    count(prefix(each), List.of(each), run, card);
                    card.put(prefix(each) + ".max", signal.unit(), "the highest of these means", means.max());
                    card.put(prefix(each) + ".min", signal.unit(), "the lowest of these means", means.min());
                    if (Double.isNaN(means.max())) {
                        card.warn(new Warning(
                                Code.LIMIT_NOT_JUDGED,
                                prefix(each),
                                prefix(each) + " was not judged: the run gives no whole mean of that length"));
                    }
                }
            }
        });
    }

    private static String prefix(LimitCheck check) {
        return check.signal.name() + (check.limit.over() == null ? "" : "." + LimitCheck.kind(check.limit));
    }

    private static void count(String prefix, List<LimitCheck> checks, Run run, Scorecard card) {
        BitSet outside = new BitSet();
        checks.forEach(each -> outside.or(each.outside()));
        int count = outside.cardinality();
        card.put(
                prefix + ".violation_percent", "%", "share of samples beyond the limit", 100.0 * count / run.samples());
        card.put(prefix + ".violation_days", "d", "time beyond the limit", run.days() * count / run.samples());
        card.put(
                prefix + ".violations",
                "",
                "separate spells or periods beyond the limit",
                checks.stream().mapToInt(each -> each.violations().size()).sum());
    }

    /** Every violation, as result.json lists it. */
    static List<Map<String, Object>> violations(Settings evaluation, Run run) {
        List<Map<String, Object>> all = new ArrayList<>();
        judge(evaluation, run).values().stream().flatMap(List::stream).forEach(each -> {
            for (LimitCheck.Violation violation : each.violations()) {
                Map<String, Object> entry = new LinkedHashMap<>();
                entry.put("limit", prefix(each));
                entry.put("time", Time.days(violation.start()));
                run.influent().dateAt(violation.start()).ifPresent(date -> entry.put("timestamp", Dates.iso(date)));
                entry.put("days", Time.days(violation.length()));
                entry.put("peak", violation.peak());
                all.add(entry);
            }
        });
        return all;
    }

    static List<Section> report(Settings evaluation, Run run, Metrics metrics) {
        List<List<Object>> rows = new ArrayList<>();
        List<List<Object>> spells = new ArrayList<>();
        List<Element> elements = new ArrayList<>();
        judge(evaluation, run).forEach((signal, checks) -> {
            for (LimitCheck each : checks) {
                List<LimitCheck.Violation> violations = each.violations();
                Statistics.Spread spread = Statistics.spread(each.judged.clone());
                rows.add(List.of(
                        prefix(each),
                        signal.unit(),
                        bounds(each.limit),
                        metrics.get(signal.name() + ".mean"),
                        spread.p95(),
                        spread.max(),
                        100.0 * each.outside().cardinality() / run.samples(),
                        violations.size()));
                violations.forEach(spell -> spells.add(
                        List.of(prefix(each), when(run, spell.start()), Dates.length(spell.length()), spell.peak())));
            }
            if (run.trace().size() > 1) {
                elements.add(chart(run, signal, checks));
            }
        });
        if (rows.isEmpty()) {
            return List.of();
        }
        elements.add(
                0,
                new Table(
                        "", List.of("signal", "unit", "limit", "mean", "p95", "max", "% beyond", "violations"), rows));
        Section limits = Section.of("Limits", elements).alsoInSummary();
        if (spells.isEmpty() || run.trace().size() == 1) {
            return List.of(limits);
        }
        Section listed = Section.of(
                "Violations",
                new Table(
                        spells.size() > MAX_SHOWN
                                ? "The first " + MAX_SHOWN + " of " + spells.size() + "; result.json lists them all"
                                : "",
                        List.of("limit", "start", "length", "peak"),
                        spells.subList(0, Math.min(spells.size(), MAX_SHOWN))));
        return List.of(limits, run.influent().about().start() == null ? listed : listed.alsoInSummary());
    }

    private static String when(Run run, long millis) {
        return run.influent().dateAt(millis).map(Dates::text).orElse("day " + Formatting.number(Time.days(millis), 5));
    }

    private static Object bounds(Limit limit) {
        if (Double.isInfinite(limit.min())) {
            return limit.max();
        }
        return Double.isInfinite(limit.max())
                ? "at least " + Formatting.number(limit.min())
                : Formatting.number(limit.min()) + " to " + Formatting.number(limit.max());
    }

    private static Chart chart(Run run, Signal signal, List<LimitCheck> checks) {
        List<Chart.Series> series = new ArrayList<>(List.of(run.line(signal.name())));
        List<Chart.Level> levels = new ArrayList<>();
        for (LimitCheck each : checks) {
            if (each.limit.over() != null) {
                series.add(each.line());
            }
            String label = (LimitCheck.kind(each.limit).replace('_', ' ') + " limit").strip();
            DoubleStream.of(each.limit.min(), each.limit.max())
                    .filter(Double::isFinite)
                    .forEach(level -> levels.add(new Chart.Level(label, level)));
        }
        return new Chart(
                signal.name() + ": " + signal.meaning(),
                Chart.Axis.RUN_TIME,
                Chart.Axis.linear(signal.unit()),
                series,
                levels,
                run.unmeasured("influent.COD").stream()
                        .map(span -> new Chart.Shade("influent not measured", span.from(), span.to()))
                        .toList());
    }
}
