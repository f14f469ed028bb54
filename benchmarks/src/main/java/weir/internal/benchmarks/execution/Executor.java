package weir.internal.benchmarks.execution;

import java.util.List;
import java.util.function.ObjIntConsumer;
import weir.internal.simulator.Cancellation;

/** Where the tasks of one study are done. */
public interface Executor extends AutoCloseable {
    /** How many tasks it does at once. */
    int cores();

    /**
     * Gives each task to a {@link Worker}, and returns when all are done. The files that the tasks read are already
     * among those of the job's scenario.
     *
     * @param finished called on this thread, exactly once for each task and as soon as may be, with its position. If it
     *     throws, the rest are abandoned.
     * @throws CancellationException soon after that is requested
     */
    void run(Job job, List<Task> tasks, Cancellation cancellation, ObjIntConsumer<Task.Done> finished);

    @Override
    void close();
}
