package weir.internal.cluster;

import java.util.List;
import weir.internal.benchmarks.execution.Task;
import weir.internal.benchmarks.execution.Telemetry;

/**
 * Decides how many of the harness's tasks make one of Spark's. Spark spends milliseconds on each of its own, some of
 * them on the one driver, so short tasks go several at a time.
 */
final class TaskBundling {
    /** Keeps progress moving, and what a lost machine takes with it small. */
    private static final double MIN_SECONDS = 4;

    /** On a large cluster bundles grow longer, so that the driver sees no more than this many in a second. */
    private static final double MAX_PER_SECOND = 100;

    private double runs;
    private double seconds;

    /** The latest count for most: an executor's first runs are slow, until their code has been compiled. */
    void learn(Telemetry.Work work) {
        runs = 0.9 * runs + work.runs();
        seconds = 0.9 * seconds + work.time().toNanos() / 1e9;
    }

    /** How many of the waiting tasks to put in the next bundle. Bundles shrink at the end, so that cores end together. */
    int size(List<Task> waiting, int cores) {
        if (runs == 0) {
            return 1;
        }
        Task next = waiting.get(0);
        double each = seconds / runs * next.options().size() * (next.endRun() - next.firstRun());
        double wanted = Math.max(MIN_SECONDS, cores / MAX_PER_SECOND) / each;
        return (int) Math.max(1, Math.min(wanted, waiting.size() / (2.0 * cores)));
    }
}
