package weir.internal.simulator;

import java.util.List;
import java.util.function.Function;

/**
 * The flat arrays of one run, or of a batch with its runs side by side. States have slots from 0 upwards, so that the
 * integrator sees one block; everything else has negative slots, which wrap round to the end of {@link #values}.
 */
public final class Workspace {
    public final double[] values;
    public final double[] rates;
    public final double[] decay;
    public final int lanes;
    final int mask;

    Workspace(int states, int others, int lanes) {
        this.lanes = lanes;
        mask = 2 * Integer.highestOneBit(states + others) - 1;
        values = Aligned.doubles(mask + 1, lanes);
        rates = Aligned.doubles(states, lanes);
        decay = Aligned.doubles(states, lanes);
    }

    /** One array of constants of each lane's equation, interleaved as the workspace's own arrays are. */
    public static <T> double[] interleave(List<T> peers, Function<T, double[]> constants) {
        double[] all = Aligned.doubles(constants.apply(peers.get(0)).length, peers.size());
        for (int lane = 0; lane < peers.size(); lane++) {
            double[] own = constants.apply(peers.get(lane));
            for (int i = 0; i < own.length; i++) {
                all[i * peers.size() + lane] = own[i];
            }
        }
        return all;
    }

    public Frame frame(int lane) {
        return new Frame(this, lane);
    }

    /** Where the first lane of a slot is. */
    public int index(int slot) {
        return (slot & mask) * lanes;
    }
}
