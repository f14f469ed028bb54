package weir.internal.simulator;

import java.util.List;
import weir.internal.simulator.report.PlantDiagram;
import weir.internal.simulator.report.Section;

/** A plant or a controller. It is immutable: all that changes during a run is in the {@link Frame}. */
public interface Component {
    /** Declares its signals and equations. It is called once for each model built, and must keep nothing. */
    void wire(Wiring wiring);

    /** Adds its own metrics and warnings. Those of single signals and limits are there already, and may be replaced. */
    default void score(Run run, Scorecard card) {}

    /** For the plant's drawing: a link from each signal that it acts on to the actuator that it moves. */
    default List<PlantDiagram.Link> links() {
        return List.of();
    }

    /** What it shows in the report of a single run. */
    default List<Section> report(Run run, Metrics metrics) {
        return List.of();
    }
}
