package weir.internal.cli;

import java.util.List;
import picocli.CommandLine.Command;
import weir.internal.cli.report.TerminalSummary;
import weir.internal.core.report.Table;
import weir.internal.scenarios.files.Examples;

@Command(
        name = "list",
        description = "List the built-in examples.",
        footer = {"%nExample:", "  weir list"})
final class ListCommand extends WeirCommand {
    @Override
    public Integer call() {
        List<List<Object>> rows = Examples.names().stream()
                .map(name -> List.<Object>of(name, Examples.title(name)))
                .toList();
        TerminalSummary.print(new Table("", List.of("example", "what it is"), rows), out());
        return 0;
    }
}
