package weir.internal.simulator.results;

import java.util.List;
import java.util.Optional;
import weir.internal.core.report.Verdict.Finding;

/**
 * What a plant or a controller adds to the verdict of a single run.
 *
 * @param answer a sentence that leads the verdict, where the run answers another question than whether limits are kept
 * @param rules one for each rule of its own, counted with the scenario's limits: good if it is kept, bad if it is
 *     broken, and doubtful if it could not be judged
 * @param remarks what else the reader should know at once
 * @param figures the names of the metrics that matter most; at most six
 */
public record Assessment(Optional<Finding> answer, List<Finding> rules, List<Finding> remarks, List<String> figures) {
    public static final Assessment NONE = ofFigures(List.of());

    public static Assessment ofFigures(List<String> figures) {
        return new Assessment(Optional.empty(), List.of(), List.of(), figures);
    }
}
