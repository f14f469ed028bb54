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
        return of(scenario, Ensemble.of(scenario).map(RunPlan.class::cast).orElse(new RunPlan.Single()));
    }

    /** With {@code members} in place of the study's own ensemble. */
    public static RunPlan of(ResolvedScenario scenario, RunPlan members) {
        return Conditions.of(scenario.settings().get("study")).around(members).around(Replicates.of(scenario));
    }
}
