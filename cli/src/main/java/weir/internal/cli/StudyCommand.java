package weir.internal.cli;

import picocli.CommandLine.Mixin;
import weir.internal.scenarios.ResolvedScenario;

/** A command that carries out a scenario and writes its results. */
abstract class StudyCommand extends WeirCommand {
    @Mixin
    ScenarioOptions scenarioOptions = new ScenarioOptions();

    @Mixin
    OutputOptions output = new OutputOptions();

    @Mixin
    StudyOptions study = new StudyOptions();

    /** @param source names the folder of the results */
    int carryOut(ResolvedScenario scenario, String source) {
        return study.run(scenario, source, output, this);
    }
}
