package weir.internal.benchmarks.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import weir.internal.core.report.Cell;
import weir.internal.core.report.Chart;
import weir.internal.core.report.Element;
import weir.internal.core.report.Section;
import weir.internal.core.report.Table;
import weir.internal.core.settings.Formatting;
import weir.internal.core.statistics.Statistics;
import weir.internal.scenarios.records.Dates;
import weir.internal.simulator.Signal;
import weir.internal.simulator.Time;
import weir.internal.simulator.results.Limit;
import weir.internal.simulator.results.Metrics;
import weir.internal.simulator.results.Run;

/** The sections of a report that show each limit, and list its violations. */
final class LimitsReport {
    /** More violations than this would swell the report; result.json has them all. */
    private static final int MAX_SHOWN = 5000;

    private static final int LEAST_COLUMN = 4;

    private LimitsReport() {}

    static List<Section> sections(Map<Signal, List<LimitCheck>> judged, Run run, Metrics metrics) {
        List<List<Object>> rows = new ArrayList<>();
        List<List<Object>> spells = new ArrayList<>();
        List<Element> elements = new ArrayList<>();
        List<LimitCheck> all = judged.values().stream().flatMap(List::stream).toList();
        boolean anyMinimum = all.stream().anyMatch(check -> Double.isFinite(check.limit.min()));
        judged.forEach((signal, checks) -> {
            for (LimitCheck each : checks) {
                List<LimitCheck.Violation> violations = each.violations();
                Statistics.Spread spread = Statistics.spread(each.judged.clone());
                Exceedance beyond = Exceedance.of(run, List.of(each));
                rows.add(row(
                        anyMinimum,
                        each.name(),
                        state(beyond, each),
                        signal.unit(),
                        bounds(each.limit),
                        spread.min(),
                        metrics.get(signal.name() + ".mean"),
                        spread.p95(),
                        spread.max(),
                        beyond.percent(),
                        beyond.violations()));
                violations.forEach(spell -> spells.add(List.of(
                        each.name(),
                        Cell.ordered(when(run, spell.start()), (double) spell.start()),
                        Cell.ordered(Dates.length(spell.length()), (double) spell.length()),
                        spell.peak(),
                        signal.unit())));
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
                        "",
                        row(
                                anyMinimum,
                                "signal",
                                "result",
                                "unit",
                                "limit",
                                "min",
                                "mean",
                                "p95",
                                "max",
                                "% beyond",
                                "violations"),
                        rows));
        if (all.stream().anyMatch(LimitCheck::hasEarlierPart)) {
            elements.add(
                    1,
                    Element.paragraph(
                            "The column \"mean\" is of this run alone. The means that are judged take in the runs before it, from the saved state."));
        }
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
                        List.of("limit", "start", "length", "peak", "unit"),
                        spells.subList(0, Math.min(spells.size(), MAX_SHOWN))));
        return List.of(limits, run.influent().about().start() == null ? listed : listed.alsoInSummary());
    }

    /** The column of least values is shown only where some limit is a minimum. */
    @SafeVarargs
    private static <T> List<T> row(boolean withLeast, T... cells) {
        return IntStream.range(0, cells.length)
                .filter(i -> withLeast || i != LEAST_COLUMN)
                .mapToObj(i -> cells[i])
                .toList();
    }

    private static Object state(Exceedance beyond, LimitCheck check) {
        if (Double.isNaN(beyond.violations())) {
            return "not judged";
        }
        return beyond.violations() > 0 || check.breachAtAnyInstant().isPresent()
                ? Cell.marked("broken", Cell.Mark.BROKEN)
                : Cell.marked("kept", Cell.Mark.KEPT);
    }

    /** Without dates, a day counts from 0 as on the charts, and has a time of day. */
    static String when(Run run, long millis) {
        long minutes = millis % Time.DAY / Time.MINUTE;
        return run.influent()
                .dateAt(millis)
                .map(Dates::text)
                .orElse(String.format(Locale.ROOT, "day %d, %02d:%02d", millis / Time.DAY, minutes / 60, minutes % 60));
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
            String label = (LimitNames.kind(each.limit).replace('_', ' ') + " limit").strip();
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
                run.unmeasured());
    }
}
