package weir.internal.simulator;

/**
 * A named value that controllers can read and that a run records.
 *
 * @param name such as {@code tank5.SO}
 * @param weight the flow signal that its mean is weighted by, or empty for none
 * @param mayBeBlank whether it has no value, NaN, in some sound runs
 */
public record Signal(String name, String unit, String meaning, String weight, boolean mayBeBlank) {
    public Signal(String name, String unit, String meaning, String weight) {
        this(name, unit, meaning, weight, false);
    }

    public Signal orBlank() {
        return new Signal(name, unit, meaning, weight, true);
    }

    public static Signal of(String name, String unit, String meaning) {
        return new Signal(name, unit, meaning, "");
    }

    public Signal weightedBy(String flow) {
        return new Signal(name, unit, meaning, flow, mayBeBlank);
    }
}
