package weir.plugin;

import java.util.List;

/**
 * A sampled control law. Name the class in {@code META-INF/services/weir.plugin.Controller} and pass its jar to
 * {@code --plugin}, or put it on the class path. A scenario then uses it as {@code type:} in its {@code control} list,
 * with the sensors, limits and statistics of a built-in loop.
 *
 * <p>One instance serves every run, on any thread, so its fields must never change. What it has to remember goes in
 * {@link Sample#memory}, which Weir copies whenever it saves, restores or shares a run.
 */
public interface Controller {
    /** The word that selects this law under {@code type}. */
    String type();

    /** Its own settings. Each gets the path {@code control.LOOP.NAME}, so any study can vary it. */
    default List<Setting> settings() {
        return List.of();
    }

    /** The length of {@link Sample#memory}, at most 10,000. */
    default int memorySize() {
        return 0;
    }

    /** The output to hold until the next sample. Weir keeps it within the loop's limits. */
    double output(Sample sample);

    /**
     * A number that a scenario may set.
     *
     * @param unit such as {@code mg/L} or {@code d}, to which values are converted; empty for none
     */
    record Setting(String name, double defaultValue, String unit, String meaning) {}
}
