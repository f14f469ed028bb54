package weir.internal.benchmarks.study;

import java.util.function.Function;
import weir.internal.benchmarks.execution.Budget;
import weir.internal.benchmarks.execution.Progress;
import weir.internal.simulator.Cancellation;

/**
 * What the caller of a run or a study provides. None of it changes a number.
 *
 * @param sessions called only for a study, so that a single run starts no executor and no telemetry
 */
public record RunContext(
        Budget budget, Progress progress, Cancellation cancellation, Function<Budget, StudySession> sessions) {

    /** For a process that does nothing else: silent, never cancelled, and with no journal. */
    public static RunContext local(int threads) {
        return new RunContext(Budget.wholeProcess(threads), Progress.NONE, Cancellation.NEVER, StudySession::local);
    }

    public RunContext withProgress(Progress other) {
        return new RunContext(budget, other, cancellation, sessions);
    }

    public RunContext withCancellation(Cancellation other) {
        return new RunContext(budget, progress, other, sessions);
    }

    public RunContext withSessions(Function<Budget, StudySession> other) {
        return new RunContext(budget, progress, cancellation, other);
    }
}
