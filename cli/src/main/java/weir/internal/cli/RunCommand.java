package weir.internal.cli;

import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import weir.internal.benchmarks.Harness;
import weir.internal.benchmarks.Result;
import weir.internal.cli.output.ResultFolder;
import weir.internal.scenarios.Scenario;
import weir.internal.simulator.SimulationException;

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

    @Override
    public Integer call() {
        Scenario scenario = scenarioOptions.load(source);
        ResultFolder folder = output.open(source);
        Result result;
        try {
            result = Harness.simulate(scenario);
        } catch (SimulationException e) {
            result = Result.failed(scenario, e);
        }
        return output.deliver(result, folder, this);
    }
}
