package weir.internal.plants.particles;

/**
 * How often particles of two bins merge, m3/s: a sum of {@link #TERMS} products, each of a factor for the smaller
 * particle and a factor for the larger. Smoluchowski's rectilinear kernels all have this form, which lets {@link
 * SmoluchowskiCoefficients} replace its sums over pairs with running sums.
 */
public final class CollisionKernel {
    static final int TERMS = 8;

    /** By bin, then term. */
    final double[] smaller;

    final double[] larger;

    private CollisionKernel(int bins) {
        smaller = new double[bins * TERMS];
        larger = new double[bins * TERMS];
    }

    /**
     * Brownian motion and shear and, if {@code differentialSettling}, the overtaking of slow particles by fast ones.
     *
     * @param alpha the share of collisions that stick
     * @param shear 1/s
     */
    static CollisionKernel of(
            SizeGrid grid, WaterProperties medium, double alpha, double shear, boolean differentialSettling) {
        CollisionKernel kernel = new CollisionKernel(grid.bins());
        double b = alpha * 2 * medium.thermalEnergy() / (3 * medium.viscosity());
        double s = alpha * shear / 6;
        double q = differentialSettling ? alpha * Math.PI / 4 : 0;
        for (int bin = 0; bin < grid.bins(); bin++) {
            double d = grid.diameter(bin);
            double w = differentialSettling ? medium.settlingVelocity(d) : 0;
            // b (d + e)^2 / (d e) + s (d + e)^3 + q (d + e)^2 (w(d) - w(e)), multiplied out, for d >= e.
            double[] asSmaller = {1 / d, 1, d, d * d, d * d * d, w, w * d, w * d * d};
            double[] asLarger = {
                b * d,
                2 * b + s * d * d * d + q * d * d * w,
                b / d + 3 * s * d * d + 2 * q * d * w,
                3 * s * d + q * w,
                s,
                -q * d * d,
                -2 * q * d,
                -q
            };
            System.arraycopy(asSmaller, 0, kernel.smaller, bin * TERMS, TERMS);
            System.arraycopy(asLarger, 0, kernel.larger, bin * TERMS, TERMS);
        }
        return kernel;
    }

    /** The same for every pair: the case that Smoluchowski solved exactly. */
    public static CollisionKernel constant(SizeGrid grid, double value) {
        CollisionKernel kernel = new CollisionKernel(grid.bins());
        for (int bin = 0; bin < grid.bins(); bin++) {
            kernel.smaller[bin * TERMS] = 1;
            kernel.larger[bin * TERMS] = value;
        }
        return kernel;
    }

    double between(int smallerBin, int largerBin) {
        double sum = 0;
        for (int term = 0; term < TERMS; term++) {
            sum += smaller[smallerBin * TERMS + term] * larger[largerBin * TERMS + term];
        }
        return sum;
    }
}
