package weir.internal.plants.particles;

/**
 * A bank of equal granular filters, all but their area.
 *
 * @param alphaGrain the share of contacts with a grain that stick
 * @param alphaRetained the same for contacts with a retained particle
 * @param runMeanEffluent whether the design effluent is the mean over a run, and not the bank's worst instant
 */
public record Filter(
        Bed bed,
        CollectorEfficiency collector,
        double alphaGrain,
        double alphaRetained,
        Washing washing,
        boolean runMeanEffluent) {
    /**
     * @param grainSize m
     * @param depth m
     * @param slices that the head loss is summed over; a constant of the model, since the answer does not converge
     * @param depositSurface the share of the deposit's surface that adds drag
     * @param hamaker J
     * @param kozeny the constant of Kozeny's law
     */
    public record Bed(
            double grainSize,
            double porosity,
            double depth,
            int slices,
            double depositSurface,
            double hamaker,
            double kozeny) {
        public static final Bed DEFAULT = new Bed(1e-3, 0.36, 0.9, 18, 1, 1e-20, 180);

        /** A slice's head loss over that when clean, given its deposit's volume and surface over those of its grains. */
        double clogging(double volume, double surface) {
            double ratio = (1 + depositSurface * surface) / (1 + volume);
            return ratio * ratio;
        }
    }

    /**
     * @param headLoss that ends a run, m
     * @param timer the longest run, s
     * @param water used for one wash, m3 per m2
     */
    public record Washing(double headLoss, double timer, double water) {
        public static final Washing DEFAULT = new Washing(2.5, 168 * 3600, 8.15);
    }

    /** Every constant at its default. */
    public static Filter of(double alphaGrain, double alphaRetained) {
        return new Filter(
                Bed.DEFAULT, CollectorEfficiency.RAJAGOPALAN_TIEN, alphaGrain, alphaRetained, Washing.DEFAULT, false);
    }

    /** The usual number of filters for a mean flow in m3/s: 1.2 times the root of the flow in MGD, rounded up. */
    public static int usualCount(double flow) {
        return (int) Math.max(1, Math.ceil(1.2 * Math.sqrt(flow * 86400 / 3785.411784) - 1e-9));
    }
}
