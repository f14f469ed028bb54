package weir.internal.benchmarks.execution;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import weir.internal.benchmarks.run.AssembledRun;
import weir.internal.scenarios.files.SoftCache;
import weir.internal.simulator.Phase;
import weir.internal.simulator.SteadyState;
import weir.internal.simulator.TraceBufferPool;

/** Does tasks in one process, on any number of threads, and keeps what their runs can share. */
public final class Worker {
    /** Runs that share a start are nearly always close together in a study. */
    private static final int STARTS_KEPT = 256;

    private final SoftCache steadyStates = new SoftCache(STARTS_KEPT);
    private final Map<Object, CompletableFuture<Phase.Ending>> warmups = new LinkedHashMap<>(16, 0.75f, true) {
        @Override
        protected boolean removeEldestEntry(Map.Entry<Object, CompletableFuture<Phase.Ending>> eldest) {
            return size() > STARTS_KEPT;
        }
    };
    private final MetricNameCache names = new MetricNameCache();
    private final TraceBufferPool buffers = new TraceBufferPool();
    private final long bytesForSeries;

    /** @param threads how many will call it at once */
    public Worker(int threads) {
        bytesForSeries = Runtime.getRuntime().maxMemory() / 4 / threads;
    }

    /**
     * A run that cannot be set up or finished is a failed trial.
     *
     * @throws BadInputException if the scenario asks for a score that cannot be given
     */
    public Task.Done perform(Job job, Task task) {
        return new TaskRunner(this, job, task).perform();
    }

    SteadyState steadyState(AssembledRun assembled, Supplier<SteadyState> solve) {
        return steadyStates.get(assembled.steadyKey(), SteadyState.class, solve);
    }

    /** The warm-up of this setup: {@code offer}, which the caller must then complete, unless another has it in hand. */
    CompletableFuture<Phase.Ending> warmup(AssembledRun assembled, CompletableFuture<Phase.Ending> offer) {
        Object key = assembled.startKey();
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
