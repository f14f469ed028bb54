package weir.internal.cli;

import picocli.AutoComplete;
import picocli.CommandLine.Command;

@Command(
        name = "completion",
        description = "Print a script that completes commands and options in bash and zsh.",
        footer = {"%nExample:", "  source <(weir completion)"})
final class CompletionCommand extends WeirCommand {
    @Override
    public Integer call() {
        out().print(AutoComplete.bash("weir", Main.withEveryCommand()));
        return 0;
    }
}
