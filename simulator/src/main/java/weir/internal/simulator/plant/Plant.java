package weir.internal.simulator.plant;

import weir.internal.core.report.PlantDiagram;
import weir.internal.core.settings.BadInputException;
import weir.internal.simulator.Influent;
import weir.internal.simulator.results.ScoredComponent;

/** A plant with all its settings given. */
public interface Plant extends ScoredComponent {
    /** Its drawing, to which the report adds the loops. */
    PlantDiagram diagram();

    /**
     * Refuses an influent that this plant cannot take.
     *
     * @throws BadInputException naming the setting at fault
     */
    default void check(Influent influent) {}
}
