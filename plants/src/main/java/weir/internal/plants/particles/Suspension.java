package weir.internal.plants.particles;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The particles in a parcel of water at some point along the train. */
public final class Suspension {
    private static final int INFLUENT_BINS = 2 * SizeGrid.BINS_PER_DECADE + 1;

    private final ParticleRawWater raw;
    private final WaterProperties medium;
    private final SizeGrid grid;
    private final double[] shares;
    private final double sludge;

    private Suspension(ParticleRawWater raw, SizeGrid grid, double[] shares, double sludge) {
        this.raw = raw;
        this.medium = raw.medium();
        this.grid = grid;
        this.shares = shares;
        this.sludge = sludge;
    }

    /** Two decades of sizes, whose numbers go as the diameter to the power 1 - beta. */
    public static Suspension of(ParticleRawWater raw) {
        SizeGrid grid = new SizeGrid(raw.smallest());
        double[] shares = new double[grid.bins()];
        double total = 0;
        for (int bin = 0; bin < INFLUENT_BINS; bin++) {
            shares[bin] = Math.pow(grid.diameter(bin) / raw.smallest(), 4 - raw.beta());
            total += shares[bin];
        }
        for (int bin = 0; bin < INFLUENT_BINS; bin++) {
            shares[bin] /= total;
        }
        return new Suspension(raw, grid, shares, 0);
    }

    /** All the solids in the smallest bin. */
    public static Suspension ofOneSize(ParticleRawWater raw) {
        SizeGrid grid = new SizeGrid(raw.smallest());
        double[] shares = new double[grid.bins()];
        shares[0] = 1;
        return new Suspension(raw, grid, shares, 0);
    }

    /** After this long in a stirred tank in plug flow. */
    public Suspension mixed(CollisionKernel kernel, double seconds) {
        SettlingColumn tank =
                SettlingColumn.of(coagulation(kernel), 1, new double[grid.bins()], ColumnArithmetic.SCALAR);
        return after(tank, seconds).get(0);
    }

    /**
     * The settler's outflow after each of these times, which must rise. It is plug flow, so one integration serves all.
     *
     * @param alpha the share of collisions that stick
     */
    public List<Suspension> settled(
            ParticleSettler settler, double alpha, ColumnArithmetic arithmetic, double... seconds) {
        double[] sinking = new double[grid.bins()];
        Arrays.setAll(sinking, bin -> medium.settlingVelocity(grid.diameter(bin)) * settler.layers() / settler.depth());
        SmoluchowskiCoefficients coagulation = coagulation(kernel(alpha, 0, true));
        return after(SettlingColumn.of(coagulation, settler.layers(), sinking, arithmetic), seconds);
    }

    CollisionKernel kernel(double alpha, double shear, boolean differentialSettling) {
        return CollisionKernel.of(grid, medium, alpha, shear, differentialSettling);
    }

    private SmoluchowskiCoefficients coagulation(CollisionKernel kernel) {
        return new SmoluchowskiCoefficients(grid, kernel, raw.solids() / raw.density());
    }

    private List<Suspension> after(SettlingColumn column, double... seconds) {
        ColumnIntegrator integrator = new ColumnIntegrator(column, grid, shares);
        List<Suspension> later = new ArrayList<>();
        for (double time : seconds) {
            integrator.advanceTo(time);
            later.add(new Suspension(raw, grid, integrator.shares(), sludge + integrator.sludge()));
        }
        return later;
    }

    public SizeGrid grid() {
        return grid;
    }

    /** kg/m3 */
    public double solids() {
        return raw.solids() * suspendedShare();
    }

    /** In one bin, kg/m3. */
    public double solids(int bin) {
        return raw.solids() * shares[bin];
    }

    /** What has settled out so far, kg per m3 of water. */
    public double sludge() {
        return raw.solids() * sludge;
    }

    /** The volume-average diameter, m; the smallest on the grid when nothing is left. */
    public double diameter() {
        double number = 0;
        for (int bin = 0; bin < shares.length; bin++) {
            number += shares[bin] / grid.volume(bin);
        }
        return number > 0 ? Math.cbrt(6 / Math.PI * suspendedShare() / number) : raw.smallest();
    }

    public FilterFeed feed() {
        return new FilterFeed(solids(), diameter(), medium);
    }

    private double suspendedShare() {
        double sum = 0;
        for (double share : shares) {
            sum += share;
        }
        return sum;
    }
}
