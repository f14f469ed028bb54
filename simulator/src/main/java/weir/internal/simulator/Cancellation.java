package weir.internal.simulator;

import java.util.concurrent.CancellationException;

/** The caller's flag for giving up work. It is read at every step and from any thread, so it must be cheap. */
@FunctionalInterface
public interface Cancellation {
    Cancellation NEVER = () -> false;

    boolean requested();

    /** @throws CancellationException if it is requested. That is no failure of a run, and is never recorded as one. */
    default void check() {
        if (requested()) {
            throw new CancellationException("cancelled");
        }
    }
}
