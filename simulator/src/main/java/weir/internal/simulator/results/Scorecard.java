package weir.internal.simulator.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import weir.internal.core.report.Warning;

/** Collects the metrics, warnings and status of one run. */
public final class Scorecard {
    private final List<Metrics.Metric> metrics = new ArrayList<>();
    private final Map<String, Integer> positions = new HashMap<>();
    private final List<Warning> warnings = new ArrayList<>();
    private double[] values = new double[64];
    private Status status = Status.OK;
    private String outcome = "";

    /** Adds a headline metric, or replaces the one of that name. NaN means that it is not defined for this run. */
    public void put(String name, String unit, String meaning, double value) {
        put(Metrics.Metric.headline(name, unit, meaning), value);
    }

    public void put(Metrics.Metric metric, double value) {
        Integer known = positions.putIfAbsent(metric.name(), metrics.size());
        if (known != null) {
            metrics.set(known, metric);
            values[known] = value;
            return;
        }
        if (metrics.size() == values.length) {
            values = Arrays.copyOf(values, 2 * values.length);
        }
        values[metrics.size()] = value;
        metrics.add(metric);
    }

    public boolean has(String name) {
        return positions.containsKey(name);
    }

    public double get(String name) {
        return values[Objects.requireNonNull(positions.get(name), name)];
    }

    public Optional<String> firstInfinite() {
        return IntStream.range(0, metrics.size())
                .filter(i -> Double.isInfinite(values[i]))
                .mapToObj(i -> metrics.get(i).name())
                .findFirst();
    }

    public void warn(Warning warning) {
        warnings.add(warning);
    }

    /** @param finer a word such as {@code washout} */
    public void status(Status status, String finer) {
        this.status = status;
        outcome = finer;
    }

    public Metrics metrics() {
        return new Metrics(new Metrics.Names(metrics), Arrays.copyOf(values, metrics.size()));
    }

    public List<Warning> warnings() {
        return Warning.distinct(warnings);
    }

    public Status status() {
        return status;
    }

    /** Empty unless a status was set. */
    public String outcome() {
        return outcome;
    }
}
