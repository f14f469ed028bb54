package weir.internal.simulator;

import java.io.Serializable;
import java.util.Collections;
import java.util.Map;
import java.util.Objects;

/** The value of every state, variable and signal of a model at one instant, by name. */
public record State(Map<String, Double> values) implements Serializable {
    public static final State NONE = new State(Map.of());

    public State {
        values = Collections.unmodifiableMap(values);
    }

    public double get(String name) {
        return Objects.requireNonNull(values.get(name), name);
    }
}
