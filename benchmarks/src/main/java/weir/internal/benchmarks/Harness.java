package weir.internal.benchmarks;

import java.util.List;
import weir.internal.benchmarks.formula.Formulas;
import weir.internal.benchmarks.study.Session;
import weir.internal.controllers.Controllers;
import weir.internal.scenarios.Catalog;
import weir.internal.scenarios.Scenario;
import weir.internal.simulator.Phase;
import weir.internal.simulator.Run;
import weir.internal.simulator.Simulation;
import weir.internal.simulator.State;
import weir.internal.simulator.SteadyState;

/** Where a program starts: load a scenario, and run it. */
public final class Harness {
    private Harness() {}

    /** Everything that a scenario may name. */
    public static Catalog catalog() {
        return new Catalog(Controllers.all(), List.of(Limits.KEY, Formulas.KEY), plant -> List.of(Studies.key(plant)));
    }

    /** @param source a file or the name of a built-in example */
    public static Scenario load(String source) {
        return Scenario.load(source, List.of(), catalog());
    }

    /** Carries out the scenario's study on all cores, or simulates it once if it has none. */
    public static Result run(Scenario scenario) {
        return run(scenario, Runtime.getRuntime().availableProcessors());
    }

    public static Result run(Scenario scenario, int threads) {
        return scenario.settings().has("study")
                ? Studies.carryOut(scenario, Session.local(threads))
                : simulate(scenario);
    }

    /**
     * Simulates a scenario once, whatever study it holds.
     *
     * @throws BadInputException if its parts do not fit together
     * @throws SimulationException if the run fails
     */
    public static Result simulate(Scenario scenario) {
        Setup setup = Setup.of(scenario);
        SteadyState steady = setup.steadyState();
        State start = setup.warmup(steady.state())
                .map(phase -> Simulation.run(phase).end())
                .orElse(steady.state());
        Phase phase = setup.phase(start);
        Run run = setup.run(steady, Simulation.run(phase));
        return Result.of(setup, run, Scoring.score(setup, steady, run));
    }
}
