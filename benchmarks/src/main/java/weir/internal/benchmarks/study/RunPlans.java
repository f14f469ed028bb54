package weir.internal.benchmarks.study;

import java.util.List;
import weir.internal.benchmarks.execution.RunPlan;
import weir.internal.core.settings.Key;
import weir.internal.scenarios.ResolvedScenario;

/** The run plans that any study may ask for in its settings. */
public final class RunPlans {
    public static final List<Key> KEYS = List.of(Conditions.KEY, Ensemble.KEY, Replicates.KEY);

    private RunPlans() {}

    /** Outermost first: each condition is run on every member of the ensemble, with all its replicates. */
    public static RunPlan of(ResolvedScenario scenario) {
        return Trials.of(scenario, List.of()).runs().plan();
    }
}
