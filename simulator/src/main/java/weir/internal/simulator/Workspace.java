package weir.internal.simulator;

/**
 * The flat arrays of one run, or of a batch with its runs side by side. States have slots from 0 upwards, so that the
 * integrator sees one block; everything else has negative slots, which wrap round to the end of {@link #values}.
 */
public final class Workspace {
    public final double[] values;
    public final double[] rates;
    public final double[] decay;
    final int lanes;
    final int mask;

    Workspace(int states, int others, int lanes) {
        this.lanes = lanes;
        mask = 2 * Integer.highestOneBit(states + others) - 1;
        values = new double[(mask + 1) * lanes];
        rates = new double[states * lanes];
        decay = new double[states * lanes];
    }

    /** Where the first lane of a slot is. */
    public int index(int slot) {
        return (slot & mask) * lanes;
    }
}
