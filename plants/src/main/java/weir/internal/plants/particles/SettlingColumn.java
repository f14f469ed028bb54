package weir.internal.plants.particles;

import java.util.Arrays;
import weir.internal.simulator.Vectors;

/**
 * The equations of a column of water in layers, in which particles merge and sink; a mixed tank is one layer in which
 * nothing sinks. The state holds a row of layers for each bin, with empty rows at both ends so that no loop needs a
 * test for the edge, and last of all the sludge. {@code ColumnLanes} does the same sums for many layers at once.
 * Not thread-safe.
 */
class SettlingColumn {
    static final int MARGIN = SmoluchowskiCoefficients.FAR;

    final SmoluchowskiCoefficients coagulation;
    final int layers;
    /** The length of a row: the layers, and any unused places up to a whole number of vectors. */
    final int width;
    /** How fast each place in the state empties into the layer below, and fills from the layer above, 1/s. */
    final double[] sinking;

    final double[] arriving;
    /** How fast each place sweeps up far smaller particles, and is swept up by far larger ones, 1/s. */
    final double[] sweeping;

    final double[] swept;

    /** @param layersPerSecond how fast the particles of each bin sink */
    SettlingColumn(SmoluchowskiCoefficients coagulation, int layers, double[] layersPerSecond, int lanes) {
        this.coagulation = coagulation;
        this.layers = layers;
        width = (layers + lanes - 1) / lanes * lanes;
        sinking = new double[size()];
        arriving = new double[size()];
        sweeping = new double[size()];
        swept = new double[size()];
        for (int bin = 0; bin < coagulation.bins; bin++) {
            Arrays.fill(sinking, row(bin), row(bin) + layers, layersPerSecond[bin]);
            Arrays.fill(arriving, row(bin) + 1, row(bin) + layers, layersPerSecond[bin]);
        }
    }

    static SettlingColumn of(
            SmoluchowskiCoefficients coagulation, int layers, double[] layersPerSecond, ColumnArithmetic arithmetic) {
        return arithmetic == ColumnArithmetic.VECTOR && layers > 1 && Vectors.lanes() > 1
                ? Vectors.create(
                        SettlingColumn.class, SettlingColumn.class, "ColumnLanes", coagulation, layers, layersPerSecond)
                : new SettlingColumn(coagulation, layers, layersPerSecond, 1);
    }

    final int size() {
        return row(coagulation.bins + MARGIN) + 1;
    }

    /** Where the top layer of a bin is. */
    final int row(int bin) {
        return (bin + MARGIN) * width;
    }

    /** Where the settled volume is, summed over the layers that it came from. */
    final int sludge() {
        return size() - 1;
    }

    /** Sets the derivative of the state, per second. */
    final void rates(double[] shares, double[] rates) {
        int top = coagulation.bins - 1;
        for (int layer = 0; layer < layers; layer += lanes()) {
            sweep(shares, layer, 0, 1, coagulation.smaller, coagulation.larger, sweeping);
            sweep(shares, layer, top, -1, coagulation.larger, coagulation.smaller, swept);
            lose(shares, layer, rates);
            gain(shares, layer, rates);
        }
        double settling = 0;
        for (int at = row(0) + layers - 1; at < row(top + 1); at += width) {
            settling += sinking[at] * shares[at];
        }
        rates[sludge()] = settling;
    }

    /** The layers that each call below deals with. */
    int lanes() {
        return 1;
    }

    /** Walks the bins from {@code first}, and gives each its rate of meeting all the far bins behind it. */
    void sweep(double[] shares, int layer, int first, int direction, double[] behind, double[] own, double[] out) {
        double s0 = 0, s1 = 0, s2 = 0, s3 = 0, s4 = 0, s5 = 0, s6 = 0, s7 = 0;
        int stride = direction * width;
        int at = row(first) + layer;
        int b = first * CollisionKernel.TERMS;
        for (int n = SmoluchowskiCoefficients.FAR;
                n < coagulation.bins;
                n++, at += stride, b += direction * CollisionKernel.TERMS) {
            double x = shares[at];
            s0 += x * behind[b];
            s1 += x * behind[b + 1];
            s2 += x * behind[b + 2];
            s3 += x * behind[b + 3];
            s4 += x * behind[b + 4];
            s5 += x * behind[b + 5];
            s6 += x * behind[b + 6];
            s7 += x * behind[b + 7];
            int o = b + direction * SmoluchowskiCoefficients.FAR * CollisionKernel.TERMS;
            double sizes = s0 * own[o] + s1 * own[o + 1] + s2 * own[o + 2] + s3 * own[o + 3];
            double speeds = s4 * own[o + 4] + s5 * own[o + 5] + s6 * own[o + 6] + s7 * own[o + 7];
            out[at + SmoluchowskiCoefficients.FAR * stride] = sizes + speeds;
        }
    }

    /** Sets each bin's rate to its exchange with the other layers, less what it loses by merging. */
    void lose(double[] shares, int layer, double[] rates) {
        double[] c = coagulation.losses;
        int w = width;
        for (int i = 0, at = row(0) + layer; i < c.length; i += SmoluchowskiCoefficients.LOSSES, at += w) {
            double x = shares[at];
            double below = shares[at - 4 * w] * c[i]
                    + shares[at - 3 * w] * c[i + 1]
                    + shares[at - 2 * w] * c[i + 2]
                    + shares[at - w] * c[i + 3];
            double above = shares[at + w] * c[i + 5]
                    + shares[at + 2 * w] * c[i + 6]
                    + shares[at + 3 * w] * c[i + 7]
                    + shares[at + 4 * w] * c[i + 8];
            double rest = x * c[i + 4] + sweeping[at] * SmoluchowskiCoefficients.CARRIED + swept[at] + sinking[at];
            rates[at] = shares[at - 1] * arriving[at] - x * (below + above + rest);
        }
    }

    /** Adds what each bin gains from the three below it. The top bin keeps all that would pass it. */
    void gain(double[] shares, int layer, double[] rates) {
        double[] c = coagulation.gains;
        int w = width;
        int at = row(0) + layer;
        double next = 0, second = 0, third = 0;
        for (int i = 0; i < c.length; i += SmoluchowskiCoefficients.GAINS, at += w) {
            rates[at] += next;
            double x0 = shares[at];
            double x1 = shares[at - w];
            double x2 = shares[at - 2 * w];
            double x3 = shares[at - 3 * w];
            double x4 = shares[at - 4 * w];
            double one =
                    sweeping[at] * (1 + SmoluchowskiCoefficients.CARRIED) + x2 * c[i] + x3 * c[i + 1] + x4 * c[i + 2];
            double two = x0 * c[i + 3] + x1 * c[i + 4] + x2 * c[i + 5] + x3 * c[i + 6] + x4 * c[i + 7];
            next = second + x0 * one;
            second = third + x0 * two;
            third = x0 * (x0 * c[i + 8] + x1 * c[i + 9]);
        }
        rates[at - w] += next + second + third;
    }
}
