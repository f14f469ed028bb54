package weir.internal.cli;

import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "run",
        description = "Simulate a scenario, or carry out its study.",
        footer = {"%nExample:", "  weir run bsm1 --set control.oxygen.setpoint=1.5 --set influent.weather=storm"})
final class RunCommand extends WeirCommand {
    @Parameters(paramLabel = "SCENARIO", description = "A YAML or JSON file, or a built-in example.")
    String source = "";

    @Mixin
    ScenarioOptions scenarioOptions = new ScenarioOptions();

    @Mixin
    OutputOptions output = new OutputOptions();

    @Mixin
    StudyOptions study = new StudyOptions();

    @Override
    public Integer call() {
        return study.run(scenarioOptions.load(source), source, output, this);
    }
}
