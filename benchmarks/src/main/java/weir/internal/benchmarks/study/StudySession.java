package weir.internal.benchmarks.study;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import weir.internal.benchmarks.execution.Executor;
import weir.internal.benchmarks.execution.LocalExecutor;
import weir.internal.benchmarks.execution.Progress;
import weir.internal.benchmarks.execution.Telemetry;

/**
 * The surroundings of one study. None of them changes its numbers.
 *
 * @param threads for the work that stays in this process
 * @param folder where the journal is kept, if anywhere; not asked for until it is needed
 * @param resume whether to go on from the journal there
 */
public record StudySession(
        Executor executor,
        int threads,
        Optional<Supplier<Path>> folder,
        boolean resume,
        Progress progress,
        Telemetry telemetry) {
    /** In this process, silently, and with no journal. */
    public static StudySession local(int threads) {
        return new StudySession(
                new LocalExecutor(threads), threads, Optional.empty(), false, Progress.NONE, new Telemetry());
    }
}
