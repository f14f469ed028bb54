package weir.internal.controllers;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import weir.internal.core.settings.Formatting;
import weir.internal.core.settings.Settings;
import weir.internal.simulator.Signal;

/** Says where the limits of a loop's output come from. */
final class OutputLimits {
    private OutputLimits() {}

    /** The setting that gives the limit, or the actuators whose default it is. */
    static String source(Settings loop, boolean upper) {
        String key = upper ? "max" : "min";
        String path = "control." + loop.text("name") + "." + key;
        if (loop.has(key)) {
            return "set by " + path;
        }
        String moved = LoopTopology.targets(loop).stream()
                .map(LoopTopology.Target::name)
                .collect(Collectors.joining(" and "));
        return upper
                ? "the default for " + moved + ", since " + path + " is not set"
                : "the least that " + moved + " can be";
    }

    /** A sentence for the report; empty if the output has no limits. */
    static Optional<String> describe(Settings loop, Signal output) {
        List<String> limits = Stream.of(false, true)
                .filter(upper -> Double.isFinite(limit(output, upper)))
                .map(upper ->
                        (upper ? "at most " : "at least ") + Formatting.quantity(limit(output, upper), 4, output.unit())
                                + " (" + source(loop, upper) + ")")
                .toList();
        return limits.isEmpty() ? Optional.empty() : Optional.of("The output is " + String.join(" and ", limits) + ".");
    }

    static double limit(Signal output, boolean upper) {
        return upper ? output.range().max() : output.range().min();
    }
}
