package weir.internal.benchmarks.execution;

import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;

/** Does independent pieces of work at once. Each call has threads of its own, so calls may be nested. */
public record ParallelTasks(int count) {
    private record Numbered<T>(T result, int position) {}

    /** @param finished called on this thread as each piece ends */
    public <T> void each(int pieces, IntFunction<T> work, ObjIntConsumer<T> finished) {
        if (count == 1 || pieces == 1) {
            IntStream.range(0, pieces).forEach(position -> finished.accept(work.apply(position), position));
            return;
        }
        ExecutorService pool = Executors.newFixedThreadPool(count, ParallelTasks::daemon);
        try {
            CompletionService<Numbered<T>> results = new ExecutorCompletionService<>(pool);
            int started = 0;
            for (int ended = 0; ended < pieces; ended++) {
                // Only a few are ever ahead, so that results cannot pile up.
                while (started < Math.min(pieces, ended + 4L * count)) {
                    int position = started++;
                    var unused = results.submit(() -> new Numbered<>(work.apply(position), position));
                }
                Numbered<T> next = results.take().get();
                finished.accept(next.result(), next.position());
            }
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw (RuntimeException) Objects.requireNonNull(e.getCause());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("the study was interrupted");
        } finally {
            pool.shutdownNow();
        }
    }

    private static Thread daemon(Runnable work) {
        Thread thread = new Thread(work, "weir-study");
        thread.setDaemon(true);
        return thread;
    }
}
