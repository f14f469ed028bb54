package weir.internal.benchmarks.run;

import java.util.Map;
import weir.internal.controllers.RowByRowCheck;
import weir.internal.controllers.SaturationCheck;
import weir.internal.controllers.SetpointCheck;
import weir.internal.core.settings.BadInputException;
import weir.internal.core.settings.Range;
import weir.internal.core.settings.Settings;
import weir.internal.simulator.Actuator;
import weir.internal.simulator.Cancellation;
import weir.internal.simulator.Influent;
import weir.internal.simulator.Phase;
import weir.internal.simulator.Simulation;
import weir.internal.simulator.SimulationException;
import weir.internal.simulator.State;
import weir.internal.simulator.SteadyState;
import weir.internal.simulator.results.Run;
import weir.internal.simulator.results.Scorecard;

/**
 * The checks of a run's loops, and the further simulations that they ask for.
 *
 * @param probes whether to make those. They cost two steady states, which the many runs of a study are spared.
 */
record LoopChecks(AssembledRun assembled, boolean probes) implements SaturationCheck.Probe {
    void run(Run run, Scorecard card) {
        Settings scenario = assembled.scenario().settings();
        SetpointCheck.run(scenario, assembled.plant(), run, card);
        SaturationCheck.run(scenario, run, card, this);
        if (!assembled.scenario().plant().continuous()) {
            RowByRowCheck.run(scenario, assembled.model().instant(), run, card);
        }
    }

    @Override
    public double setting(String actuator) {
        Actuator known = assembled.model().actuators().get(actuator);
        return known == null ? Double.NaN : known.initial();
    }

    @Override
    public double atRest(Settings loop, String signal, Range output) {
        if (!probes) {
            return Double.NaN;
        }
        String path = "control." + loop.text("name");
        try {
            AssembledRun held = AssembledRun.of(assembled
                    .scenario()
                    .with("simulation.start_state", null)
                    .with(Map.of(path + ".min", output.min(), path + ".max", output.max())));
            Influent constant = held.steadyInfluent();
            if (held.scenario().plant().continuous()) {
                return SteadyState.of(held.steadyModel(), constant, Cancellation.NEVER)
                        .state()
                        .values()
                        .getOrDefault(signal, Double.NaN);
            }
            return Simulation.run(new Phase(
                            held.model(), constant, State.NONE, 1, Phase.Samples.ROWS, Phase.DEFAULT_TOLERANCE))
                    .trace()
                    .values(signal)[0];
        } catch (BadInputException | SimulationException e) {
            return Double.NaN; // the warning then goes without a word on the sign
        }
    }
}
