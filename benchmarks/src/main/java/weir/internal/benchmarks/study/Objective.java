package weir.internal.benchmarks.study;

import java.util.List;
import java.util.Optional;
import weir.internal.benchmarks.run.EvaluatedOption;
import weir.internal.core.settings.Key;
import weir.internal.core.settings.Settings;

/** A metric to make as small or as large as possible. */
public record Objective(Settings metric, boolean maximize) {
    public static final List<Key> KEYS = List.of(
            Key.text("minimize", "the metric to make smallest").optional(),
            Key.text("maximize", "the metric to make largest").optional());

    /** @param block one that has {@link #KEYS} */
    public static Optional<Objective> find(Settings block) {
        if (block.has("minimize") && block.has("maximize")) {
            throw block.error("it has minimize and maximize, and may have only one of them");
        }
        return block.find("minimize")
                .or(() -> block.find("maximize"))
                .map(metric -> new Objective(metric, block.has("maximize")));
    }

    public static Objective of(Settings block) {
        return find(block).orElseThrow(() -> block.error("it needs minimize or maximize, with the name of a metric"));
    }

    public String name() {
        return metric.text();
    }

    /** NaN for an option that failed. */
    public double value(EvaluatedOption option) {
        return option.failed() ? Double.NaN : option.metrics().get(metric);
    }

    /** The value, signed so that less is better. */
    public double cost(EvaluatedOption option) {
        return signed(value(option));
    }

    /** Turns a value into a cost, or a cost back into a value. */
    public double signed(double number) {
        return maximize ? 0 - number : number;
    }

    /** Such as "least OCI". */
    public String words() {
        return (maximize ? "greatest " : "least ") + name();
    }
}
