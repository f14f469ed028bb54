package weir.internal.simulator;

/**
 * A quantity that the kernel integrates.
 *
 * @param name unique in the model; states are carried from one phase or run to the next by it
 * @param guess where the search for the steady state begins
 * @param scale the size below which its error is judged as absolute and not as relative
 * @param strictness how many times its error counts; more than 1 where the equations amplify errors. Not for stiff states.
 */
public record StateSpec(String name, double guess, double scale, Kind kind, Stiffness stiffness, double strictness) {
    public enum Kind {
        /** Of either sign. */
        FREE,
        /** Positive in any sound steady state, though the equations may take it below zero. */
        CONCENTRATION,
        /** Its equations can never take it below zero, and the integrator holds to that. It is stiff, and of scale 1. */
        NON_NEGATIVE,
        /** Nothing depends on its error and it has no steady state: a running total, the clock or an input. */
        DRIVEN
    }

    /** Whether its equation also sets {@link Frame#decay}, and what that stands for. */
    public enum Stiffness {
        NONE,
        /** Other states act on it, and it on them, while it relaxes. */
        COUPLED,
        /** The decay is all of its dependence on itself, and nothing answers meanwhile: a saturated loop's integral. */
        ISOLATED
    }

    public static StateSpec of(String name, double guess, double scale, Kind kind) {
        return new StateSpec(
                name, guess, scale, kind, kind == Kind.NON_NEGATIVE ? Stiffness.COUPLED : Stiffness.NONE, 1);
    }

    public static StateSpec driven(String name) {
        return of(name, 0, 1, Kind.DRIVEN);
    }

    public StateSpec stiff() {
        return with(Stiffness.COUPLED);
    }

    public StateSpec with(Stiffness other) {
        return new StateSpec(name, guess, scale, kind, other, strictness);
    }

    public StateSpec stricter(double times) {
        return new StateSpec(name, guess, scale, kind, stiffness, times);
    }

    boolean isStiff() {
        return stiffness != Stiffness.NONE;
    }
}
