package weir.internal.benchmarks.study;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import weir.internal.benchmarks.execution.Budget;
import weir.internal.benchmarks.execution.Executor;
import weir.internal.benchmarks.execution.LocalExecutor;
import weir.internal.benchmarks.execution.Telemetry;

/**
 * What a study needs and a single run does not. It is opened for one study, and closed at its end.
 *
 * @param folder where the journal is kept, if anywhere; not asked for until it is needed
 * @param resume whether to go on from the journal there
 * @param onClose releases whatever else was opened with it
 */
public record StudySession(
        Executor executor, Optional<Supplier<Path>> folder, boolean resume, Telemetry telemetry, Runnable onClose)
        implements AutoCloseable {

    /** In this process, with no journal. */
    public static StudySession local(Budget budget) {
        return new StudySession(new LocalExecutor(budget), Optional.empty(), false, new Telemetry(), () -> {});
    }

    /** The same, with a journal in this folder. */
    public StudySession journalledIn(Path journalFolder, boolean goOn) {
        return new StudySession(executor, Optional.of(() -> journalFolder), goOn, telemetry, onClose);
    }

    @Override
    public void close() {
        try {
            executor.close();
        } finally {
            onClose.run();
        }
    }
}
