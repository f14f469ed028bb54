package weir.internal.benchmarks.study;

import java.util.List;
import weir.internal.benchmarks.Option;
import weir.internal.benchmarks.execution.Expansion;
import weir.internal.scenarios.Scenario;
import weir.internal.simulator.Statistics;
import weir.internal.simulator.settings.Key;

/** Runs each option with successive seeds, the same for all options, and takes the mean of every metric. */
public record Replicates(int size) implements Expansion {
    public static final Key KEY = Key.whole("replicates", 1, 10_000, "runs of each option, with successive seeds")
            .orElse(1);

    static Expansion of(Scenario scenario) {
        int size = scenario.settings().get("study").whole(KEY.name());
        return size == 1 ? new Single() : new Replicates(size);
    }

    @Override
    public String name() {
        return KEY.name();
    }

    @Override
    public Scenario run(Scenario option, int index) {
        return option.with("simulation.seed", option.seed() + index);
    }

    @Override
    public Option combine(List<Option> runs) {
        return mean(runs);
    }

    public static Option mean(List<Option> runs) {
        return Runs.combine(
                runs,
                index -> runs.size() == 1 ? "" : "in replicate " + (index + 1),
                () -> Runs.reduce(runs, Statistics::mean));
    }
}
