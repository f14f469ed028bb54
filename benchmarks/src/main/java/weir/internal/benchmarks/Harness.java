package weir.internal.benchmarks;

import java.util.List;
import weir.internal.benchmarks.run.EvaluationLimits;
import weir.internal.benchmarks.run.Formulas;
import weir.internal.benchmarks.run.Protocol;
import weir.internal.benchmarks.run.ScenarioResult;
import weir.internal.benchmarks.study.RunContext;
import weir.internal.controllers.Controllers;
import weir.internal.scenarios.Catalog;
import weir.internal.scenarios.ResolvedScenario;
import weir.internal.scenarios.files.InputFiles;

/** Where a program starts: load a scenario, and run it. */
public final class Harness {
    private Harness() {}

    /** Everything that a scenario may name, with the plug-ins that this class loader finds. */
    public static Catalog catalog(ClassLoader plugIns) {
        return new Catalog(
                Controllers.all(plugIns),
                List.of(EvaluationLimits.KEY, Formulas.KEY),
                plant -> List.of(Studies.key(plant)));
    }

    /** With the plug-ins on Weir's own class path. */
    public static Catalog catalog() {
        return catalog(Harness.class.getClassLoader());
    }

    /** @param source a file or the name of a built-in example */
    public static ResolvedScenario load(String source) {
        return ResolvedScenario.load(source, List.of(), catalog(), new InputFiles());
    }

    /** On all cores, for a process that does nothing else. */
    public static ScenarioResult run(ResolvedScenario scenario) {
        return run(scenario, RunContext.local(Runtime.getRuntime().availableProcessors()));
    }

    /**
     * Carries out the scenario's study, or simulates it once if it has none.
     *
     * @throws BadInputException if its parts do not fit together
     * @throws SimulationException if a single run fails; one failed option does not stop a study
     * @throws CancellationException soon after that is requested. A journal then holds the options that had finished.
     */
    public static ScenarioResult run(ResolvedScenario scenario, RunContext context) {
        ScenarioResult result = scenario.settings().has("study")
                ? Studies.carryOut(scenario, context)
                : Protocol.simulate(scenario, context.cancellation(), context.progress()::simulated);
        return result.withChangedInputs();
    }
}
