package weir.internal.benchmarks.execution;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.Timer;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import java.io.Serializable;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;

/** The counts and timings of one study, in Prometheus's text format. Thread-safe. */
public final class Telemetry {
    public static final String FILE = "telemetry.prom";

    private final PrometheusMeterRegistry registry = new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);
    private final Counter runs = counter("weir.runs", "Runs made by this process");
    private final Counter failures = counter("weir.run.failures", "Runs that failed");
    private final Counter evaluations = counter("weir.solver.evaluations", "Evaluations of a model's derivative");
    private final Counter steadyStates = counter("weir.steady.states", "Steady states solved");
    private final Counter warmups = counter("weir.warmups", "Warm-ups simulated");
    private final Counter options = counter("weir.options", "Options finished by this process");
    private final Counter resumed = counter("weir.options.resumed", "Options taken from the journal");
    private final Timer batches = Timer.builder("weir.batch")
            .description("Time that a core spent on a batch of runs")
            .register(registry);
    private final AtomicLong remaining = new AtomicLong();

    public Telemetry() {
        long start = System.nanoTime();
        Gauge.builder("weir.runs.remaining", remaining::get)
                .description("Runs planned and not yet made")
                .register(registry);
        Gauge.builder("weir.study", () -> (System.nanoTime() - start) / 1e9)
                .description("Time since the study began")
                .baseUnit("seconds")
                .register(registry);
    }

    /**
     * What one batch took.
     *
     * @param evaluations of a model's derivative
     */
    public record Work(int runs, int failures, int steadyStates, int warmups, long evaluations, Duration time)
            implements Serializable {}

    public void add(Work work) {
        runs.increment(work.runs());
        failures.increment(work.failures());
        steadyStates.increment(work.steadyStates());
        warmups.increment(work.warmups());
        evaluations.increment((double) work.evaluations());
        batches.record(work.time());
    }

    public void optionFinished() {
        options.increment();
    }

    public void optionResumed() {
        resumed.increment();
    }

    public void remaining(long runsLeft) {
        remaining.set(runsLeft);
    }

    public String text() {
        return registry.scrape();
    }

    private Counter counter(String name, String meaning) {
        return Counter.builder(name).description(meaning).register(registry);
    }
}
