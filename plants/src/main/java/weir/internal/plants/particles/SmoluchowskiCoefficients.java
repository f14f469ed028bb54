package weir.internal.plants.particles;

import java.util.Arrays;

/**
 * The coefficients of Smoluchowski's equation on the size grid, for a state that is each bin's share of the particle
 * volume. A merged particle is split between the two bins round its volume, so that number and volume are both kept.
 *
 * <p>Bins less than {@link #FAR} apart are <i>near</i>: their product leaves the larger one's bin, and each such pair
 * has its own coefficients. A particle from a <i>far</i> smaller bin only moves a little of the larger one's volume up
 * one bin. All far pairs together reduce to running sums over the {@link CollisionKernel}'s terms, so the work grows with the
 * number of bins and not with its square.
 */
final class SmoluchowskiCoefficients {
    static final int FAR = 5;
    /** For each volume of far smaller particles that a bin sweeps up, this much of its own moves up with it. */
    static final double CARRIED = 1 / (SizeGrid.VOLUME_RATIO - 1);

    /** The coefficients of a bin's losses, one for each near partner from four bins below to four above. */
    static final int LOSSES = 2 * FAR - 1;
    /**
     * The coefficients of what a bin sends up: by one bin with partners 2 to 4 below, by two with partners 0 to 4 below,
     * and by three with partners 0 and 1 below.
     */
    static final int GAINS = 10;

    final int bins;
    /** The kernel's factors, scaled so that their product with two shares is the smaller bin's loss per second. */
    final double[] smaller;

    final double[] larger;
    final double[] losses;
    final double[] gains;

    /** @param volumeFraction m3 of particles in a m3 of water, when the shares add up to 1 */
    SmoluchowskiCoefficients(SizeGrid grid, CollisionKernel kernel, double volumeFraction) {
        bins = grid.bins();
        smaller = kernel.smaller;
        larger = new double[kernel.larger.length];
        Arrays.setAll(larger, i -> kernel.larger[i] * volumeFraction / grid.volume(i / CollisionKernel.TERMS));
        losses = new double[bins * LOSSES];
        gains = new double[bins * GAINS];
        for (int gap = 0; gap < FAR; gap++) {
            // Volumes here are in units of the larger particle's.
            double partner = Math.pow(SizeGrid.VOLUME_RATIO, -gap);
            boolean upTwo = gap < 2;
            double lower = Math.pow(SizeGrid.VOLUME_RATIO, upTwo ? 2 : 1);
            double upper = lower * SizeGrid.VOLUME_RATIO;
            double toUpper = (1 + partner - lower) / (upper - lower);
            for (int bin = gap; bin < bins; bin++) {
                int other = bin - gap;
                double merges = kernel.between(other, bin) * volumeFraction / grid.volume(other) / (gap == 0 ? 2 : 1);
                losses[bin * LOSSES + FAR - 1 - gap] += merges;
                losses[other * LOSSES + FAR - 1 + gap] += merges * partner;
                gains[bin * GAINS + (upTwo ? 3 + gap : gap - 2)] = merges * (1 - toUpper) * lower;
                gains[bin * GAINS + (upTwo ? 8 + gap : 3 + gap)] = merges * toUpper * upper;
            }
        }
    }
}
