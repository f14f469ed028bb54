package weir.internal.simulator;

import weir.internal.core.settings.Range;

/**
 * A named value that controllers can read and that a run records.
 *
 * @param name such as {@code tank5.SO}
 * @param weight the flow signal that its mean is weighted by, or empty for none
 * @param mayBeBlank whether it has no value, NaN, in some sound runs
 * @param range the limits that a controller keeps it within; {@link Range#ANY} for other signals
 */
public record Signal(String name, String unit, String meaning, String weight, boolean mayBeBlank, Range range) {
    public Signal(String name, String unit, String meaning, String weight) {
        this(name, unit, meaning, weight, false, Range.ANY);
    }

    public Signal orBlank() {
        return new Signal(name, unit, meaning, weight, true, range);
    }

    public Signal within(Range limits) {
        return new Signal(name, unit, meaning, weight, mayBeBlank, limits);
    }

    public static Signal of(String name, String unit, String meaning) {
        return new Signal(name, unit, meaning, "");
    }

    public Signal weightedBy(String flow) {
        return new Signal(name, unit, meaning, flow, mayBeBlank, range);
    }
}
