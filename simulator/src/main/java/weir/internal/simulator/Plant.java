package weir.internal.simulator;

import weir.internal.simulator.report.PlantDiagram;
import weir.internal.simulator.settings.BadInputException;

/** A plant with all its settings given. */
public interface Plant extends Component {
    /** Its drawing, to which the report adds the loops. */
    PlantDiagram diagram();

    /**
     * Refuses an influent that this plant cannot take.
     *
     * @throws BadInputException naming the setting at fault
     */
    default void check(Influent influent) {}
}
