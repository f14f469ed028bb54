package weir.internal.benchmarks.execution;

import java.util.Arrays;
import java.util.List;
import weir.internal.scenarios.Scenario;

/**
 * What all the tasks of one request have in common.
 *
 * @param scenario without its study
 */
public record Job(Scenario scenario, Expansion expansion, Probe probe) {
    /** @param runs all those of one option, in order */
    public Trial combine(List<Trial> runs) {
        return new Trial(
                expansion.combine(runs.stream().map(Trial::option).toList()),
                runs.stream()
                        .flatMapToDouble(run -> Arrays.stream(run.readings()))
                        .toArray());
    }
}
