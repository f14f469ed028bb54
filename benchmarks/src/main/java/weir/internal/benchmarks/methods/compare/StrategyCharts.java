package weir.internal.benchmarks.methods.compare;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import weir.internal.benchmarks.run.EvaluatedOption;
import weir.internal.benchmarks.study.Better;
import weir.internal.benchmarks.study.DisplayedMetrics;
import weir.internal.benchmarks.study.Study;
import weir.internal.core.report.Chart;
import weir.internal.core.report.Element;
import weir.internal.core.report.Section;
import weir.internal.core.settings.Formatting;
import weir.internal.core.settings.Settings;
import weir.internal.simulator.SimulationException;
import weir.internal.simulator.results.Limit;
import weir.internal.simulator.results.Run;
import weir.internal.simulator.results.UnscoredTime;

/** The charts of a comparison. Each has a series for every strategy that finished, so that a strategy keeps its colour. */
final class StrategyCharts {
    private static final int MAX_STRATEGIES = 8;
    private static final int MAX_SIGNALS = 6;

    private StrategyCharts() {}

    private record Line(String signal, String unit, Chart.Series series, List<Chart.Shade> unscored) {}

    /** A level bar for each strategy, which leaves room for the longest name. */
    static Chart bars(List<EvaluatedOption> finished, String metric, Better better) {
        List<String> names = finished.stream().map(EvaluatedOption::shortLabel).toList();
        List<EvaluatedOption> leaders = better.leaders(finished, metric);
        List<Chart.Series> bars = new ArrayList<>();
        for (EvaluatedOption option : finished) {
            Chart.Series bar = Chart.Series.of(
                    option.shortLabel(), Chart.Style.BARS, new double[] {option.value(metric)}, new double[] {
                        bars.size()
                    });
            bars.add(leaders.contains(option) ? bar.labelled(List.of("best")) : bar);
        }
        return Chart.of(
                better == Better.UNKNOWN ? metric : metric + ", " + Formatting.of(better) + " is better",
                Chart.Axis.linear(DisplayedMetrics.unit(metric, finished)),
                Chart.Axis.categories("", names),
                bars);
    }

    /**
     * The signals that have limits, with a line for each strategy. A study keeps no series, so each is run once more.
     * Empty if there are no limits, or the runs have one sample each.
     */
    static Optional<Section> of(Study study, Strategies strategies, List<EvaluatedOption> options) {
        Map<String, Settings> limits =
                study.scenario().settings().get("evaluation").entries(Limit.KEY.name());
        List<String> names = options.stream()
                .filter(option -> !option.failed())
                .map(EvaluatedOption::shortLabel)
                .limit(limits.isEmpty() ? 0 : MAX_STRATEGIES)
                .toList();
        Map<String, List<Line>> bySignal = new LinkedHashMap<>();
        study.inParallel(names.size(), i -> lines(study, strategies, names.get(i), limits)).stream()
                .flatMap(List::stream)
                .forEach(line -> bySignal.computeIfAbsent(line.signal(), any -> new ArrayList<>())
                        .add(line));
        List<Element> charts = new ArrayList<>();
        limits.forEach((signal, limit) ->
                Optional.ofNullable(bySignal.get(signal)).ifPresent(lines -> charts.add(chart(names, lines, limit))));
        return charts.isEmpty() ? Optional.empty() : Optional.of(Section.of("Over time, with the first seed", charts));
    }

    private static List<Line> lines(Study study, Strategies strategies, String name, Map<String, Settings> limits) {
        try {
            Run run = study.simulate(strategies.scenario(name, study.scenario()))
                    .run()
                    .orElseThrow();
            return limits.keySet().stream()
                    .filter(signal -> run.trace().has(signal) && run.trace().size() > 1)
                    .limit(MAX_SIGNALS)
                    .map(signal -> new Line(
                            signal,
                            run.trace().signal(signal).unit(),
                            Chart.Series.line(
                                    name, run.trace().days(), run.trace().values(signal)),
                            UnscoredTime.of(run)))
                    .toList();
        } catch (SimulationException e) {
            return List.of(); // it was compared on the members of an ensemble, and this influent is not one of them
        }
    }

    private static Chart chart(List<String> names, List<Line> lines, Settings limits) {
        Line first = lines.get(0);
        Chart chart = Chart.of(
                        first.signal(),
                        Chart.Axis.RUN_TIME,
                        Chart.Axis.linear(first.unit()),
                        names.stream().map(name -> seriesOf(name, lines)).toList())
                .withShades(first.unscored().stream()
                        .filter(span ->
                                lines.stream().allMatch(line -> line.unscored().contains(span)))
                        .toList());
        for (Limit limit : Limit.of(limits, first.unit())) {
            for (double bound : new double[] {limit.min(), limit.max()}) {
                chart = limit.over() == null && Double.isFinite(bound) ? chart.withLevel("limit", bound) : chart;
            }
        }
        return chart;
    }

    /** A series' position sets its colour, so a strategy that has no line keeps its place with an empty one. */
    private static Chart.Series seriesOf(String name, List<Line> lines) {
        return lines.stream()
                .map(Line::series)
                .filter(series -> series.name().equals(name))
                .findFirst()
                .orElseGet(() -> Chart.Series.line(name, new double[0], new double[0]));
    }
}
