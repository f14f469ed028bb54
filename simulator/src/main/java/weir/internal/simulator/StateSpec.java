package weir.internal.simulator;

/**
 * A quantity that the kernel integrates.
 *
 * @param name unique in the model; states are carried from one phase or run to the next by it
 * @param guess where the search for the steady state begins
 * @param scale the size below which its error is judged as absolute and not as relative
 * @param isStiff whether its equation also sets {@link Frame#decay}
 */
public record StateSpec(String name, double guess, double scale, Kind kind, boolean isStiff) {
    public enum Kind {
        /** Of either sign. */
        FREE,
        /** Positive in any sound steady state, though the equations may take it below zero. */
        CONCENTRATION,
        /** Its equations can never take it below zero, and the integrator holds to that.  It is stiff, and of scale 1. */
        NON_NEGATIVE,
        /** Nothing depends on its error and it has no steady state: a running total, the clock or an input. */
        DRIVEN
    }

    public static StateSpec of(String name, double guess, double scale, Kind kind) {
        return new StateSpec(name, guess, scale, kind, kind == Kind.NON_NEGATIVE);
    }

    public static StateSpec driven(String name) {
        return of(name, 0, 1, Kind.DRIVEN);
    }

    public StateSpec stiff() {
        return new StateSpec(name, guess, scale, kind, true);
    }
}
