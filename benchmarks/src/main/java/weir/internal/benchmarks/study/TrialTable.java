package weir.internal.benchmarks.study;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import weir.internal.simulator.results.Status;

/** The trials of one option or of a whole study, side by side: the status of each, and the metrics that it is judged by. */
public final class TrialTable {
    /** A status is kept as its position here. Journals store that, so the order is fixed. */
    private static final List<Status> CODES =
            List.of(Status.OK, Status.INFEASIBLE, Status.NOT_REACHABLE, Status.FAILED);

    private final List<String> columns;

    /** Row after row: the code of the status, then a value for each column. */
    private final double[] cells;

    TrialTable(List<String> columns, double[] cells) {
        this.columns = columns;
        this.cells = cells;
    }

    /** @param parts at least one, all with the same columns */
    public static TrialTable join(List<TrialTable> parts) {
        return new TrialTable(
                parts.get(0).columns,
                parts.stream()
                        .flatMapToDouble(part -> Arrays.stream(part.cells))
                        .toArray());
    }

    static DoubleStream row(Status status, List<String> columns, ToDoubleFunction<String> value) {
        return DoubleStream.concat(
                DoubleStream.of(CODES.indexOf(status)), columns.stream().mapToDouble(value));
    }

    public int size() {
        return cells.length / (1 + columns.size());
    }

    public boolean has(String metric) {
        return columns.contains(metric);
    }

    /** NaN in a trial that failed. */
    public double[] values(String metric) {
        if (!has(metric)) {
            throw new IllegalArgumentException(metric + " was not kept for each trial");
        }
        return column(1 + columns.indexOf(metric));
    }

    public int count(Status status) {
        return (int) Arrays.stream(column(0))
                .filter(code -> code == CODES.indexOf(status))
                .count();
    }

    /** For each trial, 1 if it keeps all of these and 0 if not, or the chance that it does. Only an ok trial keeps any. */
    public double[] kept(List<Requirement> requirements) {
        double[] kept = Arrays.stream(column(0))
                .map(code -> code == CODES.indexOf(Status.OK) ? 1 : 0)
                .toArray();
        for (Requirement requirement : requirements) {
            double[] values = values(requirement.metric());
            Arrays.setAll(kept, trial -> kept[trial] * requirement.kept(values[trial]));
        }
        return kept;
    }

    /** The trials that finished and have no value of this metric. */
    public int unjudged(String metric) {
        return (int) Arrays.stream(values(metric)).filter(Double::isNaN).count() - count(Status.FAILED);
    }

    private double[] column(int position) {
        return IntStream.range(0, size())
                .mapToDouble(row -> cells[row * (1 + columns.size()) + position])
                .toArray();
    }
}
