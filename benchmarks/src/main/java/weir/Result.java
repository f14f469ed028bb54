package weir;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import weir.internal.benchmarks.run.ScenarioResult;
import weir.internal.core.report.Warning;
import weir.internal.core.settings.Formatting;
import weir.internal.simulator.Signal;
import weir.internal.simulator.Trace;
import weir.internal.simulator.results.Run;

/** What a run or a study gave: the same numbers, under the same names, as its result.json and series.csv. */
public final class Result {
    private final ScenarioResult found;

    Result(ScenarioResult found) {
        this.found = found;
    }

    /** How it ended. An infeasible design or an unreachable target is a result, not an exception. */
    public Status status() {
        return Status.of(found.status());
    }

    /** A finer verdict than the status, such as {@code washout}; empty if there is none. */
    public String outcome() {
        return found.outcome();
    }

    /**
     * One metric, such as {@code effluent.SNH.p95}. Those of a study's options are in {@link #options}.
     *
     * @throws BadInputException if there is no such metric; the message names the nearest
     */
    public double metric(String name) {
        return Errors.translated(() -> found.metrics().get(name));
    }

    /** Every metric, by name. */
    public Map<String, Double> metrics() {
        return Option.byName(found.metrics());
    }

    /**
     * The unit of a metric or a signal; empty for a plain number.
     *
     * @throws BadInputException if there is neither of that name
     */
    public String unit(String name) {
        return trace().filter(trace -> trace.has(name))
                .map(trace -> trace.signal(name).unit())
                .or(() -> found.options().stream()
                        .filter(option -> option.metrics().has(name))
                        .findFirst()
                        .map(option -> option.metrics().metric(name).unit()))
                .orElseGet(() ->
                        Errors.translated(() -> found.metrics().metric(name).unit()));
    }

    /** What to know before trusting the numbers. */
    public List<String> warnings() {
        return Warning.texts(found.warnings());
    }

    /** What a study tried; empty for a single run. */
    public List<Option> options() {
        return found.options().stream().map(Option::new).toList();
    }

    /** The option that a study chose; empty if it chooses none. */
    public Optional<Option> best() {
        return found.best().map(Option::new);
    }

    /** The names that {@link #series} takes; empty if the result has no time series. */
    public List<String> signals() {
        return trace().map(trace -> trace.signals().stream().map(Signal::name).toList())
                .orElse(List.of());
    }

    /** A copy of the times of the samples, in days from the start of the run. */
    public double[] days() {
        return trace().map(trace -> trace.days().clone()).orElseGet(() -> new double[0]);
    }

    /**
     * A copy of a signal's values at {@link #days}, over the whole run.
     *
     * @throws BadInputException if there is no such signal
     */
    public double[] series(String signal) {
        return trace().filter(trace -> trace.has(signal))
                .orElseThrow(() -> new BadInputException(
                        "there is no signal '" + signal + "'; " + Formatting.suggest(signal, signals()), null))
                .values(signal);
    }

    private Optional<Trace> trace() {
        return found.run().map(Run::trace);
    }
}
