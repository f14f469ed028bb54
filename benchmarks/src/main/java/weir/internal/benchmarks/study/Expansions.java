package weir.internal.benchmarks.study;

import java.util.List;
import weir.internal.benchmarks.execution.Expansion;
import weir.internal.scenarios.Scenario;
import weir.internal.simulator.settings.Key;

/** The expansions that any study may ask for in its settings. */
public final class Expansions {
    public static final List<Key> KEYS = List.of(Conditions.KEY, Ensemble.KEY, Replicates.KEY);

    private Expansions() {}

    /** Outermost first: each condition is run on every member of the ensemble, with all its replicates. */
    public static Expansion of(Scenario scenario) {
        return of(scenario, Ensemble.of(scenario).map(Expansion.class::cast).orElse(new Expansion.Single()));
    }

    /** With {@code members} in place of the study's own ensemble. */
    public static Expansion of(Scenario scenario, Expansion members) {
        return Conditions.of(scenario.settings().get("study")).around(members).around(Replicates.of(scenario));
    }
}
