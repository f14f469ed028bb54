package weir.internal.simulator.plant;

import java.util.List;
import weir.internal.core.settings.Key;
import weir.internal.core.settings.Settings;
import weir.internal.simulator.results.ScoredComponent;

/** A kind of controller: one variant of an item in a scenario's {@code control} list. */
public interface ControllerType {
    /** The word under {@code type}. */
    String name();

    /** Its keys, besides {@code name} and {@code type}. */
    List<Key> settings();

    /** @param item the resolved list item */
    ScoredComponent build(Settings item, Context context);

    /** @param scenario the whole resolved scenario */
    record Context(Plant plant, Settings scenario, Noise noise) {}
}
