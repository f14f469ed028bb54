package weir.internal.cluster;

import java.io.Serializable;
import java.util.Arrays;
import org.apache.spark.broadcast.Broadcast;
import scala.Function1;
import scala.collection.Iterator;
import weir.internal.benchmarks.execution.Task;
import weir.internal.core.settings.BadInputException;
import weir.internal.scenarios.files.InputFiles;
import weir.internal.simulator.Cancellation;

/** What an executor does with a partition: from a packed array of tasks to a packed array of their outcomes. */
record PartitionFunction(Broadcast<BroadcastFiles> broadcastFiles, Broadcast<BroadcastJob> broadcastJob)
        implements Function1<Iterator<byte[]>, byte[]>, Serializable {

    /** Only what another try might mend is left for Spark to see as a failure. */
    sealed interface Outcome extends Serializable {}

    record Finished(Task.Done done) implements Outcome {}

    record BadInput(String message) implements Outcome {}

    record MissingFile(String file) implements Outcome {}

    @Override
    public byte[] apply(Iterator<byte[]> partition) {
        return Serialization.pack(Arrays.stream(Serialization.unpack(partition.next(), Task[].class))
                .map(this::perform)
                .toArray(Outcome[]::new));
    }

    private Outcome perform(Task task) {
        try {
            BroadcastFiles.ExecutorState state = broadcastFiles.value().state();
            return new Finished(state.worker().perform(broadcastJob.value().job(state), task, Cancellation.NEVER));
        } catch (BadInputException e) {
            return new BadInput(String.valueOf(e.getMessage()));
        } catch (InputFiles.NotSent e) {
            return new MissingFile(String.valueOf(e.getMessage()));
        }
    }
}
