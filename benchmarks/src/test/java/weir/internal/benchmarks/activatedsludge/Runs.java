package weir.internal.benchmarks.activatedsludge;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import weir.internal.benchmarks.Harness;
import weir.internal.benchmarks.run.ScenarioResult;
import weir.internal.core.settings.Settings;
import weir.internal.scenarios.ResolvedScenario;

/** Built-in examples with some settings changed, each written as for {@code --set}. */
public final class Runs {
    private Runs() {}

    public static ResolvedScenario scenario(String example, String... sets) {
        List<Map.Entry<String, Settings>> changes = Arrays.stream(sets)
                .map(set -> set.split("=", 2))
                .map(pair -> Map.entry(pair[0], ResolvedScenario.value(pair[1], "--set")))
                .toList();
        return ResolvedScenario.load(example, changes, Harness.catalog());
    }

    public static ScenarioResult simulate(String example, String... sets) {
        return Harness.simulate(scenario(example, sets));
    }
}
