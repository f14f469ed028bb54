package weir.internal.cluster;

import java.io.Serializable;
import java.util.Arrays;
import org.apache.spark.broadcast.Broadcast;
import scala.Function1;
import scala.collection.Iterator;
import weir.internal.benchmarks.execution.Task;
import weir.internal.core.settings.BadInputException;
import weir.internal.scenarios.files.InputFiles;

/** What an executor does with a partition: from a packed array of tasks to a packed array of their outcomes. */
record PartitionFunction(Broadcast<BroadcastFiles> broadcastFiles, Broadcast<BroadcastJob> broadcastJob)
        implements Function1<Iterator<byte[]>, byte[]>, Serializable {

    /** Only what another try might mend is left for Spark to see as a failure. */
    sealed interface Outcome extends Serializable {}

    record Finished(Task.Done done) implements Outcome {}

    record Mistake(String message) implements Outcome {}

    record Lacking(String file) implements Outcome {}

    @Override
    public byte[] apply(Iterator<byte[]> partition) {
        return Serialization.pack(Arrays.stream(Serialization.unpack(partition.next(), Task[].class))
                .map(this::perform)
                .toArray(Outcome[]::new));
    }

    private Outcome perform(Task task) {
        try {
            BroadcastFiles.Site site = broadcastFiles.value().site();
            return new Finished(site.worker().perform(broadcastJob.value().job(site), task));
        } catch (BadInputException e) {
            return new Mistake(String.valueOf(e.getMessage()));
        } catch (InputFiles.NotSent e) {
            return new Lacking(String.valueOf(e.getMessage()));
        }
    }
}
