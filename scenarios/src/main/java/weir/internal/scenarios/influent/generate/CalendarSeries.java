package weir.internal.scenarios.influent.generate;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import weir.internal.simulator.Influent;

/**
 * Variables over whole calendar years, one value a step. NaN is a missing value.
 *
 * @param columns in order; the arrays are shared and nobody may change them
 */
public record CalendarSeries(AnnualCycle cycle, int firstYear, Map<String, double[]> columns) {
    public CalendarSeries {
        columns = Collections.unmodifiableMap(new LinkedHashMap<>(columns));
    }

    static CalendarSeries of(AnnualCycle cycle, int firstYear, List<String> variables, double[][] values) {
        Map<String, double[]> columns = new LinkedHashMap<>();
        for (String variable : variables) {
            columns.put(variable, values[columns.size()]);
        }
        return new CalendarSeries(cycle, firstYear, columns);
    }

    public List<String> variables() {
        return List.copyOf(columns.keySet());
    }

    public double[] column(String variable) {
        return Objects.requireNonNull(columns.get(variable), variable);
    }

    /** By variable, then by step. */
    double[][] values() {
        return columns.values().toArray(double[][]::new);
    }

    public int steps() {
        return columns.values().iterator().next().length;
    }

    public int years() {
        return steps() / cycle.steps();
    }

    public LocalDate date(int step) {
        return cycle.date(firstYear, step);
    }

    /** One row a step. A daily series repeats 28 February in leap years. */
    public Influent influent(String label) {
        LocalDate start = date(0);
        LocalDate end = start.plusYears(years());
        List<LocalDate> dates = cycle == AnnualCycle.DAYS
                ? start.datesUntil(end).toList()
                : IntStream.range(0, steps()).mapToObj(this::date).toList();
        int[] steps =
                dates.stream().mapToInt(date -> cycle.step(firstYear, date)).toArray();
        Map<String, double[]> rows = new LinkedHashMap<>();
        columns.forEach((name, values) ->
                rows.put(name, Arrays.stream(steps).mapToDouble(t -> values[t]).toArray()));
        return new Influent(
                dates.stream()
                        .mapToLong(date -> GeneratedCalendar.millisBetween(start, date))
                        .toArray(),
                GeneratedCalendar.millisBetween(start, end),
                rows,
                GeneratedCalendar.about(label, start));
    }
}
