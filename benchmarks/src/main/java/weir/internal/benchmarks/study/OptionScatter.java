package weir.internal.benchmarks.study;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import weir.internal.benchmarks.run.EvaluatedOption;
import weir.internal.core.report.Chart;
import weir.internal.core.report.ParallelPlot;
import weir.internal.simulator.results.Status;

/** Scatter and parallel-coordinate charts of options. A page can draw a few thousand, so more are thinned evenly. */
public final class OptionScatter {
    private static final int MAX_DRAWN = 2000;

    private OptionScatter() {}

    /** The feasible and the infeasible, in a map that takes further groups. */
    public static Map<String, List<EvaluatedOption>> byStatus(List<EvaluatedOption> options) {
        Map<String, List<EvaluatedOption>> groups = new LinkedHashMap<>();
        groups.put(
                "feasible",
                options.stream().filter(option -> option.status() == Status.OK).toList());
        groups.put(
                "infeasible",
                options.stream()
                        .filter(option -> option.status() != Status.OK && !option.failed())
                        .toList());
        return groups;
    }

    /** A series for each group. */
    public static <T> List<Chart.Series> series(
            Map<String, List<T>> groups, Function<T, String> label, ToDoubleFunction<T> x, ToDoubleFunction<T> y) {
        return groups.entrySet().stream()
                .map(group -> {
                    List<T> shown = thin(group.getValue());
                    return Chart.Series.points(
                                    group.getKey(),
                                    shown.stream().mapToDouble(x).toArray(),
                                    shown.stream().mapToDouble(y).toArray())
                            .labelled(shown.stream().map(label).toList());
                })
                .toList();
    }

    /** A chart for each pair of axes. */
    public static <T> List<Chart> pairs(
            Map<String, List<T>> groups, Function<T, String> label, Map<String, ToDoubleFunction<T>> axes) {
        List<Map.Entry<String, ToDoubleFunction<T>>> all = List.copyOf(axes.entrySet());
        List<Chart> charts = new ArrayList<>();
        for (int i = 0; i < all.size(); i++) {
            for (Map.Entry<String, ToDoubleFunction<T>> y : all.subList(i + 1, all.size())) {
                Map.Entry<String, ToDoubleFunction<T>> x = all.get(i);
                charts.add(Chart.of(
                        withoutUnit(y.getKey()) + " against " + withoutUnit(x.getKey()),
                        Chart.Axis.linear(x.getKey()),
                        Chart.Axis.linear(y.getKey()),
                        series(groups, label, x.getValue(), y.getValue())));
            }
        }
        return charts;
    }

    public static <T> ParallelPlot parallel(
            String title, List<T> items, Function<T, String> label, Map<String, ToDoubleFunction<T>> axes) {
        return new ParallelPlot(
                title,
                List.copyOf(axes.keySet()),
                thin(items).stream()
                        .map(item -> axes.values().stream()
                                .map(axis -> axis.applyAsDouble(item))
                                .toList())
                        .toList(),
                thin(items).stream().map(label).toList());
    }

    private static <T> List<T> thin(List<T> items) {
        return spread(items, MAX_DRAWN);
    }

    /** At most this many, evenly spaced from the first to the last. */
    public static <T> List<T> spread(List<T> items, int maxCount) {
        return items.size() <= maxCount
                ? items
                : IntStream.range(0, maxCount)
                        .mapToObj(i -> items.get((int) (i * (items.size() - 1L) / (maxCount - 1))))
                        .toList();
    }

    private static String withoutUnit(String label) {
        return label.split(", ", 2)[0];
    }
}
