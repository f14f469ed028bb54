package weir;

import org.jspecify.annotations.Nullable;

/** A simulation that could not go on. The message names the time, the unit and the state. */
public final class SimulationException extends RuntimeException {
    private static final long serialVersionUID = 1;

    SimulationException(@Nullable String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
