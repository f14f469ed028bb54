package weir.internal.benchmarks.execution;

import java.util.Arrays;
import java.util.List;
import weir.internal.scenarios.ResolvedScenario;

/**
 * What all the tasks of one request have in common.
 *
 * @param scenario without its study
 */
public record Job(ResolvedScenario scenario, RunPlan plan, SeriesExtractor extractor) {
    /** @param runs all those of one option, in order */
    public Trial combine(List<Trial> runs) {
        return new Trial(
                plan.combine(runs.stream().map(Trial::option).toList()),
                runs.stream()
                        .flatMapToDouble(run -> Arrays.stream(run.readings()))
                        .toArray());
    }
}
