package weir.internal.benchmarks.execution;

import java.util.List;
import java.util.function.ObjIntConsumer;
import weir.internal.simulator.Cancellation;

/** The threads of this process. */
public final class LocalExecutor implements Executor {
    private final ParallelTasks threads;
    private final Worker worker;

    public LocalExecutor(Budget budget) {
        threads = new ParallelTasks(budget.threads());
        worker = new Worker(budget);
    }

    @Override
    public int cores() {
        return threads.count();
    }

    @Override
    public void run(Job job, List<Task> tasks, Cancellation cancellation, ObjIntConsumer<Task.Done> finished) {
        threads.each(tasks.size(), position -> worker.perform(job, tasks.get(position), cancellation), finished);
    }

    @Override
    public void close() {}
}
