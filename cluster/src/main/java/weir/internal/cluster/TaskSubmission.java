package weir.internal.cluster;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.ObjIntConsumer;
import org.apache.spark.FutureAction;
import org.apache.spark.rdd.RDD;
import scala.collection.immutable.Range;
import scala.runtime.BoxedUnit;
import weir.internal.benchmarks.execution.Task;
import weir.internal.simulator.Cancellation;

/**
 * Submits one list of tasks to the cluster and collects their outcomes. They go in waves, each a Spark job, and a wave
 * is sent while earlier ones still run. So no core waits for the end of a wave, results cannot pile up on the driver,
 * and each wave suits the cores and the task times that are known by then.
 */
final class TaskSubmission {
    private static final int MIN_IN_WAVE = 8;
    private static final long MILLIS_BETWEEN_CHECKS = 200;

    private final Cluster cluster;
    private final PartitionFunction function;
    private final TaskBundling bundling;
    private final List<Task> tasks;
    private final BlockingQueue<Arrival> arrivals = new LinkedBlockingQueue<>();
    private final List<FutureAction<?>> waves = new ArrayList<>();
    private int tasksSent;
    private int bundlesPending;

    /** @param first the position of the bundle's first task */
    @SuppressWarnings("ArrayRecordComponent") // bulk data, never compared
    private record Arrival(int first, byte[] outcomes) {}

    TaskSubmission(Cluster cluster, PartitionFunction function, TaskBundling bundling, List<Task> tasks) {
        this.cluster = cluster;
        this.function = function;
        this.bundling = bundling;
        this.tasks = tasks;
    }

    /** @param arrived called on this thread, once for each task, with its position */
    void run(Cancellation cancellation, ObjIntConsumer<PartitionFunction.Outcome> arrived) {
        try {
            while (tasksSent < tasks.size() || bundlesPending > 0) {
                cancellation.check();
                int cores = cluster.cores();
                int wave = Math.max(MIN_IN_WAVE, 2 * cores);
                if (tasksSent < tasks.size() && bundlesPending <= wave) {
                    send(wave, cores);
                }
                Arrival arrival = arrivals.poll(MILLIS_BETWEEN_CHECKS, TimeUnit.MILLISECONDS);
                if (arrival == null) {
                    check();
                    continue;
                }
                bundlesPending--;
                PartitionFunction.Outcome[] outcomes =
                        Serialization.unpack(arrival.outcomes(), PartitionFunction.Outcome[].class);
                for (int i = 0; i < outcomes.length; i++) {
                    arrived.accept(outcomes[i], arrival.first() + i);
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("the study was interrupted");
        } finally {
            if (bundlesPending > 0) {
                waves.stream().filter(wave -> !wave.isCompleted()).forEach(FutureAction::cancel);
            }
        }
    }

    private void send(int maxBundles, int cores) {
        check();
        List<Integer> firsts = new ArrayList<>();
        List<byte[]> bundles = new ArrayList<>();
        while (bundles.size() < maxBundles && tasksSent < tasks.size()) {
            int end = tasksSent + bundling.size(tasks.subList(tasksSent, tasks.size()), cores);
            firsts.add(tasksSent);
            bundles.add(Serialization.pack(tasks.subList(tasksSent, end).toArray(Task[]::new)));
            tasksSent = end;
        }
        bundlesPending += bundles.size();
        waves.add(cluster.use(spark -> {
            RDD<byte[]> wave = spark.parallelize(bundles, bundles.size()).rdd();
            // Spark hands over one result for each partition, however often it had to be tried.
            return spark.sc()
                    .submitJob(
                            wave,
                            function,
                            new Range.Exclusive(0, bundles.size(), 1),
                            (partition, outcomes) -> {
                                arrivals.add(new Arrival(firsts.get((Integer) partition), outcomes));
                                return BoxedUnit.UNIT;
                            },
                            () -> BoxedUnit.UNIT);
        }));
    }

    private void check() {
        waves.removeIf(wave -> {
            var ending = wave.value();
            if (ending.isDefined() && ending.get().isFailure()) {
                throw cluster.failed(ending.get().failed().get());
            }
            return ending.isDefined();
        });
        cluster.checkExecutors();
    }
}
