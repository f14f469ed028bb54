package weir;

import java.util.function.Supplier;

/** Keeps the internal exceptions, which are not promised, from reaching a caller. */
final class Errors {
    private Errors() {}

    static <T> T translated(Supplier<T> work) {
        try {
            return work.get();
        } catch (weir.internal.core.settings.BadInputException e) {
            throw new BadInputException(e.getMessage(), e);
        } catch (weir.internal.simulator.SimulationException e) {
            throw new SimulationException(e.getMessage(), e);
        }
    }
}
