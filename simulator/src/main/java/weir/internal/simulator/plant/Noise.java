package weir.internal.simulator.plant;

import java.util.Optional;
import weir.internal.core.settings.Settings;

/** Where sensors get their noise. */
@FunctionalInterface
public interface Noise {
    Noise NONE = sensor -> Optional.empty();

    /** The noise of one sensor, or none. Each noisy sensor asks once, in the order of the scenario. */
    Optional<Channel> channel(Settings sensor);

    /** Standard normal values at instants from time 0, to be joined by straight lines. */
    interface Channel {
        /** The last instant at or before {@code millis}. */
        long floor(long millis);

        /** The first instant after {@code millis}. */
        long after(long millis);

        /** The value at one of its instants. */
        double at(long instant);
    }
}
