package weir.internal.cluster;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import org.apache.spark.SparkConf;
import org.apache.spark.broadcast.Broadcast;
import org.jspecify.annotations.Nullable;
import weir.internal.benchmarks.execution.Budget;
import weir.internal.benchmarks.execution.Executor;
import weir.internal.benchmarks.execution.Job;
import weir.internal.benchmarks.execution.Task;
import weir.internal.benchmarks.execution.Worker;
import weir.internal.core.settings.BadInputException;
import weir.internal.scenarios.files.InputFiles;
import weir.internal.simulator.Cancellation;

/** The cores of a Spark cluster. One context serves a whole study, and what has not changed is broadcast only once. */
final class SparkExecutor implements Executor {
    private final Cluster cluster;
    private final Consumer<String> messages;
    private @Nullable Sent sent;
    private @Nullable Worker here;

    private record Sent(Job job, BroadcastFiles broadcastFiles, PartitionFunction function, TaskBundling bundling) {}

    /** @param messages lines for standard error, from any thread */
    SparkExecutor(SparkConf settings, Consumer<String> messages) {
        cluster = new Cluster(settings, messages);
        this.messages = messages;
    }

    /** With the settings that {@code spark-submit} was given. Spark's own log is shown only if it is asked for. */
    static Executor asSubmitted(boolean debug) {
        return new SparkExecutor(
                new SparkConf().setIfMissing(Cluster.LOG_LEVEL, debug ? "WARN" : "OFF"), System.err::println);
    }

    @Override
    public int cores() {
        return cluster.cores();
    }

    @Override
    public void run(Job job, List<Task> tasks, Cancellation cancellation, ObjIntConsumer<Task.Done> finished) {
        Sent now = send(job);
        new TaskSubmission(cluster, now.function(), now.bundling(), tasks).run(cancellation, (outcome, position) -> {
            if (outcome instanceof PartitionFunction.BadInput badInput) {
                throw new BadInputException(badInput.message());
            }
            Task.Done done = outcome instanceof PartitionFunction.MissingFile missing
                    ? here(missing.file()).perform(job, tasks.get(position), cancellation)
                    : ((PartitionFunction.Finished) outcome).done();
            now.bundling().learn(done.work());
            finished.accept(done, position);
        });
    }

    private Sent send(Job job) {
        InputFiles files = job.scenario().files();
        Sent before = sent != null && sent.broadcastFiles().holds(files) ? sent : null;
        if (before != null && before.job().equals(job)) {
            return before;
        }
        BroadcastFiles broadcastFiles = before == null ? new BroadcastFiles(files) : before.broadcastFiles();
        Broadcast<BroadcastFiles> sharedFiles = before == null
                ? cluster.use(spark -> spark.broadcast(broadcastFiles))
                : before.function().broadcastFiles();
        BroadcastJob broadcastJob = new BroadcastJob(job);
        sent = new Sent(
                job,
                broadcastFiles,
                new PartitionFunction(sharedFiles, cluster.use(spark -> spark.broadcast(broadcastJob))),
                new TaskBundling());
        return sent;
    }

    /** Only the driver can tell what is wrong with a file that it could not read, and so did not send. */
    private Worker here(String file) {
        if (here == null) {
            messages.accept("warning: " + file + " could not be sent to the cluster; the driver does the tasks that"
                    + " need such a file");
            here = new Worker(Budget.wholeProcess(1));
        }
        return here;
    }

    @Override
    public void close() {
        cluster.close();
    }
}
