package weir.internal.simulator.plant;

import java.util.List;
import java.util.Optional;
import weir.internal.core.settings.Key;
import weir.internal.core.settings.Settings;
import weir.internal.simulator.Influent;
import weir.internal.simulator.Input;
import weir.internal.simulator.plant.design.DesignSearch;
import weir.internal.simulator.results.SettingReview;

/** A kind of plant: all that the rest of Weir knows about it. */
public interface PlantType {
    /** The word under {@code plant.type}. */
    String name();

    /** The built-in example that stands for it where a command is given no scenario. */
    default String example() {
        return name();
    }

    /**
     * True for an ODE plant, which starts from a steady state, sees its influent interpolated and is sampled at
     * {@code evaluation.every}. False for one that gives one sample for each row of its influent.
     */
    boolean continuous();

    /** Whether each row of its influent is a separate event, so that a file of them needs no dates and has no gaps. */
    default boolean takesEvents() {
        return false;
    }

    /** Whether a row counts in means and shares for as long as it lasts. Storms and laboratory samples count alike. */
    default boolean rowsStandForTime(Influent influent) {
        return !takesEvents();
    }

    /** The keys of the {@code plant} block. */
    List<Key> settings();

    /** The keys that it adds to the {@code evaluation} block. */
    default List<Key> evaluationSettings() {
        return List.of();
    }

    /** The columns of its influent. Each is the signal {@code influent.NAME} and a key of {@code influent.constant}. */
    List<Input> inputs();

    /** Controllers that make sense for this plant alone. */
    default List<ControllerType> controllers() {
        return List.of();
    }

    /** Its own search for the cheapest design, if it has costs and a structure to exploit. */
    default Optional<DesignSearch> designSearch() {
        return Optional.empty();
    }

    /** Its own fit to measurements that are no time series, if it has one. */
    default Optional<SiteCalibration> siteCalibration() {
        return Optional.empty();
    }

    /** @param scenario the whole resolved scenario */
    Plant build(Settings scenario);

    /** Tells the review which settings and columns this plant leaves unused in a run. */
    default void review(SettingReview review) {}
}
