package weir.internal.benchmarks;

import java.util.List;
import weir.internal.benchmarks.run.AssembledRun;
import weir.internal.benchmarks.run.EvaluationLimits;
import weir.internal.benchmarks.run.Formulas;
import weir.internal.benchmarks.run.ScenarioResult;
import weir.internal.benchmarks.run.Scoring;
import weir.internal.benchmarks.study.StudySession;
import weir.internal.controllers.Controllers;
import weir.internal.scenarios.Catalog;
import weir.internal.scenarios.ResolvedScenario;
import weir.internal.simulator.Phase;
import weir.internal.simulator.Simulation;
import weir.internal.simulator.State;
import weir.internal.simulator.SteadyState;
import weir.internal.simulator.results.Run;

/** Where a program starts: load a scenario, and run it. */
public final class Harness {
    private Harness() {}

    /** Everything that a scenario may name. */
    public static Catalog catalog() {
        return new Catalog(
                Controllers.all(), List.of(EvaluationLimits.KEY, Formulas.KEY), plant -> List.of(Studies.key(plant)));
    }

    /** @param source a file or the name of a built-in example */
    public static ResolvedScenario load(String source) {
        return ResolvedScenario.load(source, List.of(), catalog());
    }

    /** Carries out the scenario's study on all cores, or simulates it once if it has none. */
    public static ScenarioResult run(ResolvedScenario scenario) {
        return run(scenario, Runtime.getRuntime().availableProcessors());
    }

    public static ScenarioResult run(ResolvedScenario scenario, int threads) {
        return scenario.settings().has("study")
                ? Studies.carryOut(scenario, StudySession.local(threads))
                : simulate(scenario);
    }

    /**
     * Simulates a scenario once, whatever study it holds.
     *
     * @throws BadInputException if its parts do not fit together
     * @throws SimulationException if the run fails
     */
    public static ScenarioResult simulate(ResolvedScenario scenario) {
        AssembledRun assembled = AssembledRun.of(scenario);
        SteadyState steady = assembled.steadyState();
        State start = assembled
                .warmup(steady.state())
                .map(phase -> Simulation.run(phase).end())
                .orElse(steady.state());
        Phase phase = assembled.phase(start);
        Run run = assembled.run(steady, Simulation.run(phase));
        return ScenarioResult.of(assembled, run, Scoring.score(assembled, steady, run));
    }
}
