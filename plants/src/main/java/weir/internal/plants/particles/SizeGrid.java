package weir.internal.plants.particles;

/** The size bins: 25 to a decade of diameter, from the smallest particle up to 300 um. The spacing is part of the model. */
public final class SizeGrid {
    static final int BINS_PER_DECADE = 25;
    /** The volume of a particle over that of one in the bin below. */
    static final double VOLUME_RATIO = Math.pow(10, 3.0 / BINS_PER_DECADE);

    private static final double MAX_DIAMETER = 300e-6;

    private final double[] diameters;
    private final double[] volumes;

    /** @param smallest diameter, m */
    public SizeGrid(double smallest) {
        diameters = new double[(int) Math.ceil(Math.log10(MAX_DIAMETER / smallest) * BINS_PER_DECADE - 1e-9) + 1];
        volumes = new double[diameters.length];
        for (int bin = 0; bin < diameters.length; bin++) {
            double diameter = smallest * Math.pow(10, bin / (double) BINS_PER_DECADE);
            diameters[bin] = diameter;
            volumes[bin] = Math.PI / 6 * diameter * diameter * diameter;
        }
    }

    public int bins() {
        return diameters.length;
    }

    /** m */
    public double diameter(int bin) {
        return diameters[bin];
    }

    /** Of one particle, m3. */
    public double volume(int bin) {
        return volumes[bin];
    }
}
