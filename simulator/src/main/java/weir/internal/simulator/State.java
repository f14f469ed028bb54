package weir.internal.simulator;

import java.io.Serializable;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;

/**
 * The value of every state, variable and signal of a model at one instant, by name.
 *
 * @param kinds of the names that are not {@link Kind#DERIVED}
 */
public record State(Map<String, Double> values, Map<String, Kind> kinds) implements Serializable {
    public static final State NONE = new State(Map.of(), Map.of());

    /** What a value is to a run that starts from it. */
    public enum Kind {
        /** What the plant holds, such as a tank's concentration or a filter's deposit. */
        PLANT,
        /** What a controller or an instrument remembers, such as an integral, a lag or a held output. */
        MEMORY,
        /** Follows from the other two, the settings and the influent, so a change to it would be overwritten. */
        DERIVED
    }

    public State {
        values = Collections.unmodifiableMap(values);
    }

    public double get(String name) {
        return Objects.requireNonNull(values.get(name), name);
    }

    public Kind kind(String name) {
        return kinds.getOrDefault(name, Kind.DERIVED);
    }

    /** @throws IllegalArgumentException if a name is of a derived value, or unknown */
    public State with(Map<String, Double> changes) {
        for (String name : changes.keySet()) {
            if (kind(name) == Kind.DERIVED) {
                throw new IllegalArgumentException(name + " is neither a state of the plant nor a controller's memory");
            }
        }
        Map<String, Double> changed = new LinkedHashMap<>(values);
        changed.putAll(changes);
        return new State(changed, kinds);
    }
}
