package weir.internal.simulator;

/**
 * A named value that controllers can read and that a run records.
 *
 * @param name such as {@code tank5.SO}
 * @param weight the flow signal that its mean is weighted by, or empty for a plain mean over the samples
 */
public record Signal(String name, String unit, String meaning, String weight) {
    public static Signal of(String name, String unit, String meaning) {
        return new Signal(name, unit, meaning, "");
    }

    public Signal weightedBy(String flow) {
        return new Signal(name, unit, meaning, flow);
    }
}
