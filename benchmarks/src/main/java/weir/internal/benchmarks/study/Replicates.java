package weir.internal.benchmarks.study;

import java.util.List;
import weir.internal.benchmarks.execution.RunPlan;
import weir.internal.benchmarks.run.EvaluatedOption;
import weir.internal.core.report.Warning;
import weir.internal.core.report.Warning.Code;
import weir.internal.core.settings.Key;
import weir.internal.scenarios.ResolvedScenario;

/** Runs each option with successive seeds, the same for all options, and takes the mean of every metric. */
public record Replicates(int size) implements RunPlan {
    public static final Key KEY = Key.whole("replicates", 1, 10_000, "runs of each option, with successive seeds")
            .orElse(1);

    static final Warning IDENTICAL = new Warning(
            Code.IDENTICAL_REPLICATES,
            "study." + KEY.name(),
            "Nothing in these runs is random, so the replicates are all the same. Give the sensors noise, or generate a random influent.");

    static int count(ResolvedScenario scenario) {
        return (int) scenario.settings().get("study").number(KEY.name(), 1);
    }

    static RunPlan of(ResolvedScenario scenario) {
        int size = count(scenario);
        return size == 1 ? new Single() : new Replicates(size);
    }

    @Override
    public String name() {
        return KEY.name();
    }

    @Override
    public ResolvedScenario run(ResolvedScenario option, int index) {
        return option.with("simulation.seed", option.seed() + index);
    }

    @Override
    public EvaluatedOption combine(List<EvaluatedOption> runs) {
        return mean(runs);
    }

    public static EvaluatedOption mean(List<EvaluatedOption> runs) {
        return CombinedRuns.mean(runs, "replicates", index -> runs.size() == 1 ? "" : "in replicate " + (index + 1));
    }
}
