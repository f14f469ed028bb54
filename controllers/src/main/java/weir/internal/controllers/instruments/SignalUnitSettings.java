package weir.internal.controllers.instruments;

import weir.internal.core.settings.Key;
import weir.internal.core.settings.SettingType;
import weir.internal.core.settings.Settings;

/** Settings that are in the unit of a signal, which is known only when the loop is wired. */
public final class SignalUnitSettings {
    private SignalUnitSettings() {}

    public static Key key(String name, String doc) {
        return Key.of(name, SettingType.MEASURE, doc);
    }

    public static double level(Settings group, String key, String unit, double fallback) {
        return group.has(key) ? group.get(key).numberIn(unit) : fallback;
    }

    /** A distance between two levels. It converts without the offset that a temperature has. */
    static double difference(Settings group, String key, String unit, double fallback) {
        return group.find(key)
                .map(value -> value.numberIn(unit)
                        - Settings.of(0, value.origin())
                                .placed(value.path(), value.unit())
                                .numberIn(unit))
                .orElse(fallback);
    }

    /** A {@link #difference} that must be above 0; infinite if it is left out. */
    public static double positive(Settings group, String key, String unit) {
        double size = difference(group, key, unit, Double.POSITIVE_INFINITY);
        if (size <= 0) {
            throw group.get(key).error("it must be above 0");
        }
        return size;
    }
}
