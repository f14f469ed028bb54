package weir.internal.benchmarks.activatedsludge;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import weir.internal.benchmarks.Harness;
import weir.internal.benchmarks.Result;
import weir.internal.scenarios.Scenario;
import weir.internal.simulator.settings.Settings;

/** Built-in examples with some settings changed, each written as for {@code --set}. */
public final class Runs {
    private Runs() {}

    public static Scenario scenario(String example, String... sets) {
        List<Map.Entry<String, Settings>> changes = Arrays.stream(sets)
                .map(set -> set.split("=", 2))
                .map(pair -> Map.entry(pair[0], Scenario.value(pair[1], "--set")))
                .toList();
        return Scenario.load(example, changes, Harness.catalog());
    }

    public static Result simulate(String example, String... sets) {
        return Harness.simulate(scenario(example, sets));
    }
}
