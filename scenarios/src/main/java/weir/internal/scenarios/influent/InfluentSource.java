package weir.internal.scenarios.influent;

import java.util.List;
import weir.internal.scenarios.ResolvedScenario;
import weir.internal.simulator.Influent;
import weir.internal.simulator.PlantType;
import weir.internal.simulator.settings.Key;
import weir.internal.simulator.settings.Settings;

/** One way of getting an influent. */
public interface InfluentSource {
    /** Whether it can feed this plant. */
    default boolean serves(PlantType plant) {
        return true;
    }

    /** Its keys in an influent block. Of the constant and the file, the first is the one that picks the source. */
    List<Key> settings(PlantType plant);

    /** The settings outside its block that the influent depends on. Influents are shared between runs by these. */
    default Object dependsOn(Settings block, ResolvedScenario scenario) {
        return List.of();
    }

    /** @return an influent with a column for each of the plant's inputs, and perhaps more */
    Influent load(Settings block, ResolvedScenario scenario);
}
