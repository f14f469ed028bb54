package weir.internal.benchmarks.methods.grid;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import weir.internal.benchmarks.run.EvaluatedOption;
import weir.internal.benchmarks.study.OptionScatter;
import weir.internal.benchmarks.study.StudyVariable;
import weir.internal.core.report.Chart;
import weir.internal.core.report.Element;
import weir.internal.core.report.HeatMap;

/** The options of a grid along its first two settings that vary, with any others as they are in one option. */
final class GridSlice {
    /** More cells along an axis than this could not be told apart. */
    private static final int MAX_CELLS = 60;

    private static final int MAX_POINTS = 1000;

    private final List<StudyVariable> variables;
    private final List<StudyVariable> moving;
    private final List<EvaluatedOption> options;
    private final Optional<Integer> best;
    private final int through;

    /**
     * @param best the position of the best option, which it passes through; without one, it passes through the first
     */
    GridSlice(List<StudyVariable> variables, List<EvaluatedOption> options, Optional<Integer> best) {
        this.variables = variables;
        this.options = options;
        this.best = best;
        through = best.orElse(0);
        moving = variables.stream().filter(variable -> variable.count() > 1).toList();
    }

    /** A heat map of each quantity, or a curve if only one setting varies. */
    List<Element> plots(Map<String, ToDoubleFunction<EvaluatedOption>> quantities) {
        List<Element> plots = new ArrayList<>();
        if (moving.size() > 2) {
            plots.add(Element.paragraph("With "
                    + moving.stream()
                            .skip(2)
                            .map(variable -> variable.path() + " = "
                                    + EvaluatedOption.brief(Objects.requireNonNull(
                                            options.get(through).settings().get(variable.path()))))
                            .collect(Collectors.joining(", "))
                    + "."));
        }
        if (moving.size() > 1 && best.isPresent()) {
            plots.add(Element.paragraph("The best option is framed."));
        }
        if (!moving.isEmpty()) {
            quantities.forEach(
                    (title, quantity) -> plots.add(moving.size() == 1 ? curve(title, quantity) : map(title, quantity)));
        }
        return plots;
    }

    private Chart curve(String title, ToDoubleFunction<EvaluatedOption> quantity) {
        StudyVariable variable = moving.get(0);
        List<Integer> positions = new ArrayList<>(positions(variable, variable.isNumeric() ? MAX_POINTS : MAX_CELLS));
        if (variable.isNumeric()) {
            positions.sort(Comparator.comparingDouble(position -> variable.number(options.get(position))));
        }
        double[] values =
                positions.stream().map(options::get).mapToDouble(quantity).toArray();
        double[] x = variable.isNumeric()
                ? positions.stream()
                        .map(options::get)
                        .mapToDouble(variable::number)
                        .toArray()
                : IntStream.range(0, values.length).asDoubleStream().toArray();
        return Chart.of(
                title,
                variable.isNumeric() ? Chart.Axis.linear(variable.label()) : axis(variable),
                Chart.Axis.linear(""),
                Chart.Series.of(title, variable.isNumeric() ? Chart.Style.LINE : Chart.Style.BARS, x, values));
    }

    private HeatMap map(String title, ToDoubleFunction<EvaluatedOption> quantity) {
        StudyVariable x = moving.get(0);
        StudyVariable y = moving.get(1);
        int offset = through % Grid.stride(variables, y);
        List<List<Integer>> cells = positions(y, MAX_CELLS).stream()
                .map(row -> positions(x, MAX_CELLS).stream()
                        .map(column -> column * Grid.stride(variables, x) + row * Grid.stride(variables, y) + offset)
                        .toList())
                .toList();
        List<List<Double>> values = cells.stream()
                .map(row -> row.stream()
                        .map(position -> quantity.applyAsDouble(options.get(position)))
                        .map(value -> Double.isFinite(value) ? value : Double.NaN)
                        .toList())
                .toList();
        int marked =
                best.map(cells.stream().flatMap(List::stream).toList()::indexOf).orElse(-1);
        return new HeatMap(title, axis(x), axis(y), values, List.of(), marked);
    }

    private Chart.Axis axis(StudyVariable variable) {
        return Chart.Axis.categories(
                variable.path(),
                positions(variable, MAX_CELLS).stream()
                        .map(position -> EvaluatedOption.brief(variable.value(position)))
                        .toList());
    }

    /** Evenly spaced positions. That of the option which the slice passes through replaces the nearest. */
    private List<Integer> positions(StudyVariable variable, int maxCount) {
        int count = (int) variable.count();
        List<Integer> kept = new ArrayList<>(
                OptionScatter.spread(IntStream.range(0, count).boxed().toList(), maxCount));
        int own = through / Grid.stride(variables, variable) % count;
        kept.set(kept.indexOf(Collections.min(kept, Comparator.comparingInt(one -> Math.abs(one - own)))), own);
        return kept;
    }
}
