package weir.internal.scenarios.influent.source;

import java.util.List;
import weir.internal.core.settings.Key;
import weir.internal.core.settings.Settings;
import weir.internal.simulator.Influent;
import weir.internal.simulator.plant.PlantType;
import weir.internal.simulator.results.SettingReview;

/** One way of getting an influent. */
public interface InfluentSource {
    /** Whether it can feed this plant. */
    default boolean serves(PlantType plant) {
        return true;
    }

    /** Its keys in an influent block. For a constant or a file, the first key selects the source. */
    List<Key> settings(PlantType plant);

    /** The settings outside its block that the influent depends on. They are part of its cache key. */
    default Object dependsOn(Settings block, InfluentContext context) {
        return List.of();
    }

    /** @return an influent with a column for each of the plant's inputs, and perhaps more */
    Influent load(Settings block, InfluentContext context);

    /** Tells the review which settings of the block are unused, and what the source does at set times. */
    default void review(Settings block, SettingReview.Span span, SettingReview review) {}
}
