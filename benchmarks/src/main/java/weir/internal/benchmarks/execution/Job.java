package weir.internal.benchmarks.execution;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import weir.internal.benchmarks.run.EvaluatedOption;
import weir.internal.scenarios.ResolvedScenario;

/**
 * What all the tasks of one request have in common.
 *
 * @param scenario without its study
 */
public record Job(ResolvedScenario scenario, RunPlan plan, SeriesExtractor extractor) {
    /** @param runs all those of one option, in order */
    public Trial combine(List<Trial> runs) {
        List<EvaluatedOption> options = runs.stream().map(Trial::option).toList();
        DoubleStream extracted = runs.stream().flatMapToDouble(run -> Arrays.stream(run.readings()));
        return new Trial(
                plan.combine(options),
                DoubleStream.concat(extracted, Arrays.stream(plan.readings(options)))
                        .toArray());
    }
}
