package weir.internal.simulator;

import java.util.List;
import weir.internal.simulator.settings.Key;
import weir.internal.simulator.settings.Settings;

/** A kind of controller: one variant of an item in a scenario's {@code control} list. */
public interface ControllerType {
    /** The word under {@code type}. */
    String name();

    /** Its keys, besides {@code name} and {@code type}. */
    List<Key> settings();

    /** @param item the resolved list item */
    Component build(Settings item, Context context);

    /** @param scenario the whole resolved scenario */
    record Context(Plant plant, Settings scenario, Noise noise) {}
}
