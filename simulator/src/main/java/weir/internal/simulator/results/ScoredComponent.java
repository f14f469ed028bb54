package weir.internal.simulator.results;

import java.util.List;
import java.util.Optional;
import weir.internal.core.report.PlantDiagram;
import weir.internal.core.report.Section;
import weir.internal.simulator.Component;

/** A plant or a controller, with what it adds to the results of a run. */
public interface ScoredComponent extends Component {
    /** Adds its own metrics and warnings. Those of single signals and limits are there already, and may be replaced. */
    default void score(Run run, Scorecard card) {}

    /** How a controller appears in the plant's drawing. */
    default Optional<PlantDiagram.Control> control(PlantDiagram.Actuators actuators) {
        return Optional.empty();
    }

    /** What it shows in the report of a single run. */
    default List<Section> report(Run run, Metrics metrics) {
        return List.of();
    }

    /** Tells the review what it overrides, leaves unused or does at set times. */
    default void review(SettingReview review) {}

    /** What it adds to the verdict of a single run. */
    default Assessment assess(Run run, Metrics metrics) {
        return Assessment.NONE;
    }
}
