package weir.internal.controllers;

import java.util.List;
import java.util.stream.Stream;
import weir.internal.simulator.Run;
import weir.internal.simulator.Scorecard;
import weir.internal.simulator.Wiring;
import weir.internal.simulator.settings.Key;

/** What decides a loop's output. Limits, actuators and statistics are the {@link Loop}'s, and the same for all laws. */
interface ControlLaw {
    /** Declares its signals and tells {@code stage} what to follow. */
    void wire(Wiring wiring, OutputStage stage);

    /** Metrics beyond those of every loop. */
    default void score(Run run, Scorecard card) {}

    static List<Key> keys(List<Key> shared, Key... own) {
        return Stream.concat(shared.stream(), Stream.of(own)).toList();
    }
}
