package weir.internal.plants.particles;

import org.hipparchus.analysis.solvers.BrentSolver;
import weir.internal.core.settings.Formatting;

/**
 * A filter bed on a steady feed, by the exact solution of O'Melia and Ali's (1978) ripening equations. The state of
 * ripening is one number, zero in a clean bed, that grows in proportion to the solids applied.
 */
public final class Filtration {
    private final Filter filter;
    private final FilterFeed feed;
    private final double velocity;
    private final double ripeningRate;
    private final double cleanHeadLoss;
    /** The share of the feed that passes the bottom of each slice of a clean bed. */
    private final double[] cleanPassage;
    /** The growth of a slice's deposit, in volumes of its grains a second, if it kept the whole feed. */
    private final double depositRate;

    /**
     * One run, from wash to wash.
     *
     * @param seconds 0 if even a clean bed loses too much head
     * @param recycleRatio wash water over filtered water
     * @param effluent the design value, kg/m3
     * @param meanEffluent over the run, kg/m3
     */
    public record FilterRun(double seconds, double recycleRatio, double effluent, double meanEffluent) {}

    /** @param velocity of approach, m/s */
    public Filtration(Filter filter, FilterFeed feed, double velocity) {
        this.filter = filter;
        this.feed = feed;
        this.velocity = velocity;
        Filter.Bed bed = filter.bed();
        WaterProperties medium = feed.medium();
        double solid = 1 - bed.porosity();
        double slice = bed.depth() / bed.slices();
        double flux = velocity * feed.solids() / medium.particleDensity();
        double contacts = filter.collector().efficiency(bed, feed, velocity);
        double throughSlice = Math.exp(-1.5 * solid * filter.alphaGrain() * contacts * slice / bed.grainSize());
        cleanPassage = new double[bed.slices()];
        double passage = 1;
        for (int i = 0; i < cleanPassage.length; i++) {
            passage *= throughSlice;
            cleanPassage[i] = passage;
        }
        ripeningRate =
                0.75 * filter.alphaRetained() * CollectorEfficiency.ofRetained(feed, velocity) * flux / feed.diameter();
        depositRate = flux / (slice * solid);
        double pores = bed.porosity() * bed.porosity() * bed.porosity() * bed.grainSize() * bed.grainSize();
        cleanHeadLoss = bed.kozeny()
                * medium.viscosity()
                * velocity
                * solid
                * solid
                * bed.depth()
                / (medium.waterDensity() * WaterProperties.GRAVITY * pores);
    }

    /** The run of each filter in a bank of {@code filters}, evenly staggered. */
    public FilterRun run(int filters) {
        double seconds = runTime();
        double mean = meanEffluent(0, ripening(seconds));
        double justAfterAWash = 0;
        for (int i = 0; i < filters; i++) {
            justAfterAWash += effluent(i * seconds / filters) / filters;
        }
        double recycle = Math.min(1, filter.washing().water() / (velocity * seconds));
        return new FilterRun(seconds, recycle, filter.runMeanEffluent() ? mean : justAfterAWash, mean);
    }

    private double runTime() {
        Filter.Washing washing = filter.washing();
        if (overloaded()) {
            return 0;
        }
        if (headLoss(washing.timer()) <= washing.headLoss()) {
            return washing.timer();
        }
        // The root of the head loss is nearly linear in time.
        double goal = Math.sqrt(washing.headLoss());
        return new BrentSolver(1e-12, 1e-9, 0).solve(1000, t -> Math.sqrt(headLoss(t)) - goal, 0, washing.timer());
    }

    /** Whether even a clean bed is at the head loss that ends a run. */
    boolean overloaded() {
        return cleanHeadLoss >= filter.washing().headLoss();
    }

    /** In words, why the bed cannot run. */
    String overload() {
        return "at %s m/h a clean bed loses %s m of head%s, and filter.max_head_loss is %s m"
                .formatted(
                        Formatting.number(velocity * SiUnits.HOUR, 4),
                        Formatting.number(cleanHeadLoss, 4),
                        overloaded() ? "" : " and clogs within seconds",
                        Formatting.number(filter.washing().headLoss()));
    }

    /** kg/m3, this long after a wash. */
    public double effluent(double seconds) {
        return meanEffluent(ripening(seconds), ripening(seconds));
    }

    /** m, this long after a wash. */
    public double headLoss(double seconds) {
        double ripening = ripening(seconds);
        double above = 1;
        double clogging = 0;
        for (int slice = 0; slice < cleanPassage.length; slice++) {
            double below = passage(slice, 0, ripening);
            double volume = deposit(seconds, above - below);
            clogging += filter.bed().clogging(volume, volume * surfacePerVolume());
            above = below;
        }
        return headLossAt(clogging);
    }

    /** The share of the top slice's pores that its deposit fills, this long after a wash. Nothing holds it below 1. */
    double poresFilled(double seconds) {
        double porosity = filter.bed().porosity();
        return deposit(seconds, 1 - passage(0, 0, ripening(seconds))) * (1 - porosity) / porosity;
    }

    /** m, given the sum of {@link Filter.Bed#clogging} over the slices. */
    double headLossAt(double clogging) {
        return cleanHeadLoss * clogging / cleanPassage.length;
    }

    /** The share of the feed that passes a clean bed. */
    public double cleanPassage() {
        return cleanPassage[cleanPassage.length - 1];
    }

    /** How much the ripening number grows in this time. */
    double ripening(double seconds) {
        return ripeningRate * seconds;
    }

    /** kg/m3, while the ripening number goes from one value to another. */
    double meanEffluent(double from, double to) {
        return feed.solids() * passage(cleanPassage.length - 1, from, to);
    }

    /** The mean share of the feed that passes the bottom of a slice while the ripening number goes from one to another. */
    double passage(int slice, double from, double to) {
        double clean = cleanPassage[slice];
        return clean / ((1 + from * (1 - clean)) * (1 + to * (1 - clean)));
    }

    /** The deposit, in volumes of its grains, of a slice that keeps this share of the feed for this long. */
    double deposit(double seconds, double kept) {
        return depositRate * seconds * kept;
    }

    /** The specific surface of this feed's deposit over that of the grains. */
    double surfacePerVolume() {
        return filter.bed().grainSize() / feed.diameter();
    }
}
