package weir.internal.cli;

import java.util.List;
import picocli.CommandLine.Command;
import weir.internal.benchmarks.Verification;
import weir.internal.cli.report.TerminalSummary;
import weir.internal.core.report.Table;
import weir.internal.core.settings.Formatting;

@Command(
        name = "verify",
        description = "Check this installation against reference figures, published and the project's own.",
        footer = {"%nExample:", "  weir verify"})
final class VerifyCommand extends WeirCommand {
    @Override
    public Integer call() {
        int passed = 0;
        int all = 0;
        for (Verification.Case checked : Verification.run()) {
            List<List<Object>> rows = checked.checks().stream()
                    .map(check -> List.<Object>of(
                            check.metric(),
                            Formatting.number(check.expected(), 7),
                            Formatting.number(check.found(), 7),
                            Formatting.number(check.allowed(), 2),
                            check.passed() ? "pass" : "FAIL"))
                    .toList();
            out().println(checked.name() + " (" + checked.source() + ")");
            TerminalSummary.print(
                    new Table("", List.of("metric", "reference", "Weir", "tolerance", "result"), rows), out());
            out().println();
            passed += (int)
                    checked.checks().stream().filter(Verification.Check::passed).count();
            all += rows.size();
        }
        out().println(passed == all ? "All " + all + " checks pass." : (all - passed) + " of " + all + " checks FAIL.");
        return passed == all ? 0 : Main.FAILED;
    }
}
