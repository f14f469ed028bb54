package weir.internal.benchmarks.run;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import weir.internal.core.settings.Formatting;
import weir.internal.core.settings.Range;
import weir.internal.simulator.Actuator;
import weir.internal.simulator.Model;
import weir.internal.simulator.Signal;

/** What an outside controller may read and set: actuators that no loop moves, and the outputs of loops in manual. */
final class ExternalSignals {
    private static final String MANUAL = ".manual";

    private final Model model;
    private final Set<String> signals = new LinkedHashSet<>();
    private final Map<String, Actuator> free = new LinkedHashMap<>();

    ExternalSignals(AssembledRun assembled) {
        model = assembled.model();
        model.signals().forEach(signal -> signals.add(signal.name()));
        model.actuators().forEach((name, actuator) -> {
            if (!model.moves(name)) {
                free.put(shownAs(name), actuator);
            }
        });
    }

    /** A loop's manual input goes by the name of the output that it gives. */
    static String shownAs(String actuator) {
        return actuator.endsWith(MANUAL)
                ? actuator.substring(0, actuator.length() - MANUAL.length()) + ".output"
                : actuator;
    }

    Map<String, Actuator> all() {
        return Collections.unmodifiableMap(free);
    }

    void checkSignal(String name) {
        if (!signals.contains(name)) {
            throw new RefusedArgumentException(name, "there is no such signal; " + Formatting.suggest(name, signals));
        }
    }

    /** Returns the model's name for the actuator. A loop clamps what it is given; other actuators refuse too much. */
    String check(String name, double value) {
        Actuator actuator = free.get(name);
        if (actuator == null) {
            throw new RefusedArgumentException(
                    name,
                    model.moves(name) || (name.endsWith(".output") && signals.contains(name))
                            ? "a loop moves that; reset with \"take\": [\"LOOP\"], and then set LOOP.output"
                            : "that is nothing that can be set; " + Formatting.suggest(name, free.keySet()));
        }
        Signal signal = actuator.signal();
        Range allowed = signal.name().endsWith(MANUAL) ? Range.ANY : actuator.range();
        if (!allowed.contains(value)) {
            throw new RefusedArgumentException(name, "it must be " + allowed.describe(signal.unit()));
        }
        return signal.name();
    }
}
