package weir.internal.simulator.plant.design;

import java.util.List;
import weir.internal.core.settings.Key;

/** A search for the cheapest design that makes use of how its plant is built. {@code method: least-cost} runs it. */
public interface DesignSearch {
    /** The keys that it adds to the {@code study} block. */
    default List<Key> settings() {
        return List.of();
    }

    /**
     * Whether it can design for a reliability. If so, the study block also has {@code uncertain}, {@code sampling},
     * {@code samples} and {@code reliability}, and the problem carries the samples.
     */
    default boolean takesUncertainty() {
        return false;
    }

    Designs search(DesignProblem problem);
}
