package weir.internal.cli;

import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "run",
        description = "Simulate a scenario, or carry out its study.",
        footer = {"%nExample:", "  weir run bsm1 --set control.oxygen.setpoint=1.5 --set influent.weather=storm"})
final class RunCommand extends StudyCommand {
    @Parameters(paramLabel = "SCENARIO", description = "A YAML or JSON file, or a built-in example.")
    String source = "";

    @Override
    public Integer call() {
        return carryOut(scenarioOptions.load(source), source);
    }
}
