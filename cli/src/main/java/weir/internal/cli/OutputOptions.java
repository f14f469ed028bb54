package weir.internal.cli;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import weir.internal.benchmarks.run.ScenarioResult;
import weir.internal.cli.output.ResultFiles;
import weir.internal.cli.output.ResultFolder;
import weir.internal.cli.output.ResultJson;
import weir.internal.cli.report.Page;
import weir.internal.cli.report.TerminalSummary;
import weir.internal.simulator.results.Status;

/** The options that say where results go, and the delivery of a result by them. */
final class OutputOptions {
    @Option(names = "--out", paramLabel = "DIR", description = "Write here, not to a new folder under weir-out.")
    @Nullable
    Path out;

    @Option(names = "--force", description = "Replace the results in a folder that is not empty.")
    boolean force;

    @Option(names = "--json", description = "Print result.json in place of the summary.")
    boolean json;

    /** Call it before the work, so that a folder that will not do is refused early. */
    ResultFolder open(String source) {
        return open(source, false);
    }

    ResultFolder open(String source, boolean resume) {
        return out == null ? ResultFolder.dated(source) : ResultFolder.at(out, force || resume);
    }

    /** Writes the files, prints the summary or the JSON, and returns the exit status. */
    int deliver(ScenarioResult result, ResultFolder folder, WeirCommand command) {
        Page page = ResultFiles.page(result);
        List<String> written = ResultFiles.write(result, page, folder);
        boolean failed = result.status() == Status.FAILED;
        if (json || failed) {
            TerminalSummary.printWarnings(result.warnings(), command.err());
        }
        if (failed) {
            command.err().println("error: " + result.outcome());
        }
        if (json) {
            ResultJson.write(result, command.out());
        } else if (!failed) {
            TerminalSummary.print(page, command.out(), command.err());
            command.out().println();
            command.out().println("Wrote " + String.join(", ", written) + " to " + folder.path());
        }
        return failed ? Main.FAILED : 0;
    }
}
