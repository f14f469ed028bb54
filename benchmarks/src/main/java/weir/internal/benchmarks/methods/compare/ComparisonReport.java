package weir.internal.benchmarks.methods.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import weir.internal.benchmarks.run.EvaluatedOption;
import weir.internal.benchmarks.study.Better;
import weir.internal.benchmarks.study.CombinedRuns;
import weir.internal.benchmarks.study.DisplayedMetrics;
import weir.internal.benchmarks.study.Replicates;
import weir.internal.benchmarks.study.StudyResultBuilder;
import weir.internal.core.report.Cell;
import weir.internal.core.report.Section;
import weir.internal.core.report.Table;
import weir.internal.core.report.Verdict;
import weir.internal.core.report.Warning;
import weir.internal.core.report.Warning.Code;
import weir.internal.core.settings.Formatting;
import weir.internal.core.settings.Settings;
import weir.internal.simulator.results.Metrics;

/**
 * The tables and plots of a comparison.
 *
 * @param options the mean of each strategy; the first is the reference
 * @param replicates by strategy, in order of seed
 * @param study the resolved {@code study} block
 */
record ComparisonReport(
        List<EvaluatedOption> options,
        Map<String, List<EvaluatedOption>> replicates,
        DisplayedMetrics shown,
        Settings study) {
    private double confidence() {
        return study.number("confidence");
    }

    /**
     * Present if the replicates do not show the best strategy to be better than the next.
     *
     * @param ranked the best first, each with the metric that ranks them as its one criterion
     */
    Optional<Verdict.Finding> unclearLead(List<EvaluatedOption> ranked) {
        if (ranked.size() < 2) {
            return Optional.empty();
        }
        PairedDifference lead = difference(
                ranked.get(0),
                ranked.get(1),
                ranked.get(0).criteria().keySet().iterator().next());
        return lead.low() < 0 && lead.high() > 0
                ? Optional.of(new Verdict.Finding(
                        Verdict.Tone.DOUBTFUL,
                        "Its lead over " + ranked.get(1).shortLabel() + " may be chance: the "
                                + Formatting.number(100 * confidence())
                                + " % interval of their difference over the replicates includes zero."))
                : Optional.empty();
    }

    void report(StudyResultBuilder resultBuilder) {
        List<EvaluatedOption> finished =
                options.stream().filter(option -> !option.failed()).toList();
        if (finished.isEmpty()) {
            return;
        }
        resultBuilder.section(Section.of("Side by side", table(finished)).alsoInSummary());
        EvaluatedOption reference = options.get(0);
        if (!reference.failed() && finished.size() > 1) {
            differences(reference, finished.subList(1, finished.size()), resultBuilder);
        }
        resultBuilder.sections(() -> List.of(Section.of(
                "Metric by metric",
                shown.metrics().stream()
                        .map(metric -> StrategyCharts.bars(finished, metric, Better.of(metric, study)))
                        .toList())));
    }

    private Table table(List<EvaluatedOption> finished) {
        List<String> columns = new ArrayList<>(List.of("metric", "unit"));
        finished.forEach(option -> columns.add(option.shortLabel()));
        columns.add("better");
        List<List<Object>> rows = new ArrayList<>();
        for (String metric : shown.metrics()) {
            List<Object> row = new ArrayList<>(List.of(metric, DisplayedMetrics.unit(metric, finished)));
            Better better = Better.of(metric, study);
            List<EvaluatedOption> leaders = better.leaders(finished, metric);
            finished.forEach(option -> row.add(
                    leaders.contains(option)
                            ? Cell.marked(option.value(metric), Cell.Mark.BEST)
                            : (Object) option.value(metric)));
            row.add(better == Better.UNKNOWN ? "" : Formatting.of(better));
            rows.add(row);
        }
        return new Table("", columns, rows);
    }

    private void differences(
            EvaluatedOption reference, List<EvaluatedOption> others, StudyResultBuilder resultBuilder) {
        boolean paired = runs(reference).size() > 1;
        List<List<Object>> rows = new ArrayList<>();
        Map<String, Map<String, Object>> plain = new LinkedHashMap<>();

        for (EvaluatedOption other : others) {
            Map<String, Object> byMetric = plain.computeIfAbsent(other.shortLabel(), any -> new LinkedHashMap<>());
            for (Metrics.Metric metric : other.metrics().list()) {
                // A value at a reliability belongs to all the replicates together, and cannot be paired.
                if (runs(reference).get(0).metrics().has(metric.name())
                        && (metric.isHeadline() || shown.metrics().contains(metric.name()))) {
                    PairedDifference difference = difference(other, reference, metric.name());

                    byMetric.put(
                            metric.name(),
                            new TreeMap<>(Map.of(
                                    "mean", difference.mean(), "low", difference.low(), "high", difference.high())));
                }
            }
            shown.metrics().stream()
                    .filter(byMetric::containsKey)
                    .forEach(metric -> rows.add(row(other, reference, metric)));
        }
        if (paired && replicates.values().stream().noneMatch(ComparisonReport::differ)) {
            resultBuilder.warn(new Warning(
                    Code.IDENTICAL_REPLICATES,
                    "study." + Replicates.KEY.name(),
                    "Nothing in these runs is random, so the replicates are all the same and the intervals have no"
                            + " width. Give the sensors noise, or generate a random influent."));
        }
        List<String> columns = List.of("strategy", "metric", "difference", "%", "low", "high", "verdict");
        int width = paired ? columns.size() : columns.indexOf("low");
        Section section = Section.of(
                "Differences from " + reference.shortLabel(),
                new Table(
                        paired
                                ? "Paired by seed, with " + Formatting.number(100 * confidence())
                                        + " % confidence intervals"
                                : "",
                        columns.subList(0, width),
                        rows.stream().map(row -> row.subList(0, width)).toList()));
        resultBuilder
                .section(paired ? section.alsoInSummary() : section)
                .extra(
                        "comparison",
                        new TreeMap<>(Map.of(
                                "reference",
                                reference.shortLabel(),
                                "confidence",
                                confidence(),
                                "differences",
                                plain,
                                "replicates",
                                eachReplicate())));
    }

    /** For readers who would rather apply a test of their own. */
    private Map<String, Map<String, List<Double>>> eachReplicate() {
        Map<String, Map<String, List<Double>>> all = new LinkedHashMap<>();
        replicates.forEach((strategy, runs) -> shown.metrics()
                .forEach(metric -> all.computeIfAbsent(strategy, any -> new LinkedHashMap<>())
                        .put(metric, runs.stream().map(run -> run.value(metric)).toList())));
        return all;
    }

    private static boolean differ(List<EvaluatedOption> runs) {
        return runs.get(0).metrics().list().stream()
                .anyMatch(metric -> Arrays.stream(CombinedRuns.values(runs, metric.name()))
                                .distinct()
                                .count()
                        > 1);
    }

    private List<Object> row(EvaluatedOption other, EvaluatedOption reference, String metric) {
        PairedDifference difference = difference(other, reference, metric);
        double base = Math.abs(reference.value(metric));
        return List.of(
                other.shortLabel(),
                DisplayedMetrics.label(metric, options),
                difference.mean(),
                base == 0 ? Double.NaN : 100 * difference.mean() / base,
                difference.low(),
                difference.high(),
                difference.verdict());
    }

    private PairedDifference difference(EvaluatedOption other, EvaluatedOption reference, String metric) {
        return PairedDifference.of(
                CombinedRuns.values(runs(other), metric), CombinedRuns.values(runs(reference), metric), confidence());
    }

    private List<EvaluatedOption> runs(EvaluatedOption strategy) {
        return Objects.requireNonNull(replicates.get(strategy.shortLabel()));
    }
}
