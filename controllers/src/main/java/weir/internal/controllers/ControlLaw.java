package weir.internal.controllers;

import weir.internal.simulator.Wiring;
import weir.internal.simulator.results.Run;
import weir.internal.simulator.results.Scorecard;

/** What decides a loop's output. Limits, actuators and statistics are the {@link Loop}'s, and the same for all laws. */
interface ControlLaw {
    /** Declares its signals and tells {@code stage} what to follow. */
    void wire(Wiring wiring, OutputStage stage);

    /** Metrics beyond those of every loop. */
    default void score(Run run, Scorecard card) {}
}
