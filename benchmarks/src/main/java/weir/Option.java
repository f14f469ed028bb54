package weir;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import weir.internal.core.report.Warning;
import weir.internal.simulator.results.Metrics;

/** One set of settings that a study tried, and what came of it. */
public final class Option {
    private final weir.internal.benchmarks.run.EvaluatedOption tried;

    Option(weir.internal.benchmarks.run.EvaluatedOption tried) {
        this.tried = tried;
    }

    /** What the study changed, by path, as result.json has it and as {@link Scenario#with(Map)} takes it. */
    public Map<String, @Nullable Object> settings() {
        Map<String, @Nullable Object> plain = new LinkedHashMap<>();
        tried.settings().forEach((path, value) -> plain.put(path, value.plain()));
        return Collections.unmodifiableMap(plain);
    }

    /** How it ended. */
    public Status status() {
        return Status.of(tried.status());
    }

    /** A finer verdict than the status, or the reason for a failure; empty if there is none. */
    public String outcome() {
        return tried.outcome();
    }

    /**
     * One metric.
     *
     * @throws BadInputException if there is no such metric, as when the option failed
     */
    public double metric(String name) {
        return Errors.translated(() -> tried.metrics().get(name));
    }

    /** Every metric, by name. */
    public Map<String, Double> metrics() {
        return byName(tried.metrics());
    }

    /** The raw number of each of the study's criteria. */
    public Map<String, Double> criteria() {
        return Collections.unmodifiableMap(tried.criteria());
    }

    /** Empty if the study scores nothing, or could not score this option. */
    public OptionalDouble score() {
        return Double.isNaN(tried.score()) ? OptionalDouble.empty() : OptionalDouble.of(tried.score());
    }

    /** What to know before trusting the numbers. */
    public List<String> warnings() {
        return Warning.texts(tried.warnings());
    }

    @Override
    public String toString() {
        return tried.settings().toString();
    }

    static Map<String, Double> byName(Metrics metrics) {
        Map<String, Double> values = new LinkedHashMap<>();
        for (int i = 0; i < metrics.list().size(); i++) {
            values.put(metrics.list().get(i).name(), metrics.value(i));
        }
        return Collections.unmodifiableMap(values);
    }
}
