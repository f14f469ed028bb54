package weir.internal.simulator;

import weir.internal.core.settings.Formatting;

/** A simulation that could not go on. Its message is shown as it is, and the program exits with status 1. */
public final class SimulationException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public SimulationException(String message) {
        super(message);
    }

    /** @param what names the unit and the state, as in "tank3.SO is not finite" */
    public static SimulationException at(double days, String what) {
        return new SimulationException("the simulation failed at t = " + Formatting.number(days) + " d: " + what);
    }
}
