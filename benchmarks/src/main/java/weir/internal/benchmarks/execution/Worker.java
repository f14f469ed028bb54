package weir.internal.benchmarks.execution;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import weir.internal.benchmarks.run.Protocol;
import weir.internal.scenarios.files.SoftCache;
import weir.internal.simulator.Cancellation;
import weir.internal.simulator.Phase;
import weir.internal.simulator.SteadyState;
import weir.internal.simulator.TraceBufferPool;

/** Does tasks in one process, on any number of threads, and caches the steady states and warm-ups that their runs share. */
public final class Worker {
    /** Runs that share a start are nearly always close together in a study. */
    private static final int STARTS_CACHED = 256;

    private final SoftCache steadyStates = new SoftCache(STARTS_CACHED);
    private final Map<Object, CompletableFuture<Phase.Ending>> warmups = new LinkedHashMap<>(16, 0.75f, true) {
        @Override
        protected boolean removeEldestEntry(Map.Entry<Object, CompletableFuture<Phase.Ending>> eldest) {
            return size() > STARTS_CACHED;
        }
    };
    private final MetricNameCache names = new MetricNameCache();
    private final TraceBufferPool buffers = new TraceBufferPool();
    private final long bytesForSeries;

    /** @param budget its threads are how many will call this at once */
    public Worker(Budget budget) {
        bytesForSeries = budget.seriesBytes() / budget.threads();
    }

    /**
     * A run that cannot be set up or finished is a failed trial.
     *
     * @throws BadInputException if the scenario asks for a score that cannot be given
     * @throws CancellationException if that is requested; the worker is then of no further use
     */
    public Task.Done perform(Job job, Task task, Cancellation cancellation) {
        return new TaskRunner(this, job, task, cancellation).perform();
    }

    SteadyState steadyState(Object key, Supplier<SteadyState> solve) {
        return steadyStates.get(key, SteadyState.class, solve);
    }

    /** The cached warm-up of this run; if there is none, {@code offer}, which the caller must then complete. */
    CompletableFuture<Phase.Ending> warmup(Protocol protocol, CompletableFuture<Phase.Ending> offer) {
        Object key = protocol.warmupKey();
        synchronized (warmups) {
            return warmups.computeIfAbsent(key, any -> offer);
        }
    }

    TraceBufferPool buffers() {
        return buffers;
    }

    MetricNameCache names() {
        return names;
    }

    /** How many runs like this one a thread may hold the series of. */
    int runsAtOnce(Phase phase) {
        long values = (long) phase.samples().instants(phase.influent(), phase.duration()).length
                * phase.model().signals().size();
        return (int) Math.max(1, Math.min(Task.LANES, bytesForSeries / Math.max(1, values * Double.BYTES)));
    }
}
