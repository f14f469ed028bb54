package weir.internal.cli;

import java.io.PrintWriter;
import java.util.concurrent.Callable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;
import weir.internal.benchmarks.execution.Budget;
import weir.internal.benchmarks.execution.Executor;

/** A command. Results go to {@link #out}; progress, warnings and errors to {@link #err}. */
abstract class WeirCommand implements Callable<Integer> {
    @Spec
    @SuppressWarnings("NullAway.Init") // picocli sets it
    CommandSpec spec;

    /** Where a study's runs are to be done. */
    Executor executor(Budget budget) {
        return Main.of(spec).executors.apply(budget);
    }

    PrintWriter out() {
        return spec.commandLine().getOut();
    }

    PrintWriter err() {
        return spec.commandLine().getErr();
    }
}
