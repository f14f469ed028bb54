package weir.internal.scenarios.influent.generate;

import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.stat.StatUtils;
import weir.internal.core.statistics.Quantiles;

/**
 * Gaussian noise added to a resampled value, so that it can differ from all recorded ones (Sharif and Burn 2007).
 * Values are in standardised units.
 *
 * @param spread the standard deviation of the neighbours' values
 * @param bandwidth of a Gaussian kernel over them, by Silverman's rule
 */
record Innovation(double spread, double bandwidth) {
    /** The standard normal value that 6 % of draws exceed. */
    private static final double Z_6_PERCENT = 1.5548;

    private static final int MAX_TRIES = 100;

    static Innovation among(double[] neighbours) {
        double spread = Math.sqrt(StatUtils.variance(neighbours));
        Quantiles sorted = Quantiles.of(neighbours);
        double quartiles = sorted.at(0.75) - sorted.at(0.25);
        double scale = quartiles == 0 ? spread : Math.min(spread, quartiles / 1.34);
        return new Innovation(spread, 0.9 * scale * StrictMath.pow(neighbours.length, -0.2));
    }

    /** The standard deviation of the noise on a value that lies {@code room} above its lower bound. */
    double deviation(double room) {
        if (spread == 0) {
            return 0;
        }
        double capped = Math.min(bandwidth, Math.max(0, room) / (Z_6_PERCENT * spread));
        return capped * spread / Math.sqrt(1 + capped * capped / (spread * spread));
    }

    /** @param floor minus infinity where there is no bound */
    double disturb(double value, double floor, RandomGenerator random) {
        double deviation = deviation(value - floor);
        for (int i = 0; i < MAX_TRIES && deviation > 0; i++) {
            double disturbed = value + deviation * random.nextGaussian();
            if (disturbed >= floor) {
                return disturbed;
            }
        }
        return value;
    }
}
