package weir.internal.benchmarks.execution;

import java.util.List;
import java.util.function.ObjIntConsumer;

/** The threads of this process. */
public final class LocalExecutor implements Executor {
    private final ParallelTasks threads;
    private final Worker worker;

    public LocalExecutor(int threads) {
        this.threads = new ParallelTasks(threads);
        worker = new Worker(threads);
    }

    @Override
    public int cores() {
        return threads.count();
    }

    @Override
    public void run(Job job, List<Task> tasks, ObjIntConsumer<Task.Done> finished) {
        threads.each(tasks.size(), position -> worker.perform(job, tasks.get(position)), finished);
    }

    @Override
    public void close() {}
}
