package weir.internal.benchmarks.study;

import java.util.List;
import weir.internal.benchmarks.execution.Expansion;
import weir.internal.scenarios.Scenario;
import weir.internal.simulator.settings.Key;

/** The expansions that any study may ask for in its settings. */
public final class Expansions {
    public static final List<Key> KEYS = List.of(Conditions.KEY, Replicates.KEY);

    private Expansions() {}

    /** Outermost first: each condition is run with all its replicates. */
    public static Expansion of(Scenario scenario) {
        return Conditions.of(scenario.settings().get("study")).around(Replicates.of(scenario));
    }
}
