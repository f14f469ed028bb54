package weir.internal.controllers;

import weir.internal.simulator.Wiring;
import weir.internal.simulator.results.Run;
import weir.internal.simulator.results.Scorecard;

/**
 * Computes a loop's output from its measurements. Limits, actuators and statistics belong to the {@link Loop}, and are
 * the same for all laws.
 */
interface ControlLaw {
    /** Declares the law's signals, and gives {@code stage} the demanded output. */
    void wire(Wiring wiring, OutputStage stage);

    /** Metrics beyond those of every loop. */
    default void score(Run run, Scorecard card) {}
}
