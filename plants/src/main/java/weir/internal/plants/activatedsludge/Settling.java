package weir.internal.plants.activatedsludge;

import java.util.List;
import weir.internal.simulator.Equation;
import weir.internal.simulator.Frame;
import weir.internal.simulator.Vectors;
import weir.internal.simulator.Workspace;

/** The layered settler of Takács et al. (1991), without reactions. Each layer holds the solubles and then the solids. */
final class Settling implements Equation {
    /**
     * @param feed the first state of the last tank
     * @param top the first state of the top layer
     * @param totals the states that total the solids that entered the plant and then those that left it, g
     */
    record Slots(
            int feed,
            int top,
            int layers,
            int feedLayer,
            int influent,
            int inflow,
            int feedFlow,
            Hydraulics.Flows flows,
            int totals,
            List<Species> species) {}

    final Slots slots;
    final SettlingLaw law;
    final double perLayerVolume;
    final double perLayerHeight;
    final int[] solubles;
    final int[] particulates;
    final double[] solidsWeights;
    /** The states in a layer. */
    final int size;

    Settling(TankLayout.Settler settler, Slots slots, double[] solidsWeights) {
        this.slots = slots;
        this.solidsWeights = solidsWeights;
        law = settler.law();
        perLayerVolume = 1 / settler.layerVolume();
        perLayerHeight = settler.layers() / settler.depth();
        solubles = Species.positions(slots.species(), false);
        particulates = Species.positions(slots.species(), true);
        size = solubles.length + 1;
    }

    @Override
    public void evaluate(Frame frame) {
        Workspace space = frame.workspace();
        double[] z = space.values;
        double floor = law.unsettleable() * carry(space);
        double upper = flux(z, 0, floor);
        for (int layer = 1; layer < slots.layers(); layer++) {
            double lower = flux(z, layer, floor);
            settle(space, layer, lower < upper && holdsBack(z, layer) ? lower : upper);
            upper = lower;
        }
    }

    /**
     * At steady state the layers below the feed are exactly equal, which is on the kink of the rule above. A near tie
     * is given to the upper layer, because that branch is the stable one.
     */
    @Override
    public Equation linearised(Frame at) {
        double[] z = at.workspace().values;
        double floorThen = law.unsettleable() * solids(z, slots.feed());
        int[] limiting = new int[slots.layers()];
        for (int layer = 1; layer < limiting.length; layer++) {
            boolean lowerLimits = flux(z, layer, floorThen) < 0.999 * flux(z, layer - 1, floorThen);
            limiting[layer] = lowerLimits && holdsBack(z, layer) ? layer : layer - 1;
        }
        return frame -> {
            double floor = law.unsettleable() * carry(frame.workspace());
            for (int layer = 1; layer < limiting.length; layer++) {
                settle(frame.workspace(), layer, flux(z, limiting[layer], floor));
            }
        };
    }

    /** Sets the rates to what the bulk flows carry, and returns the solids in the feed. */
    private double carry(Workspace space) {
        double[] z = space.values;
        double[] rate = space.rates;
        double effluent = z[space.index(slots.flows().effluent())];
        double up = effluent * perLayerVolume;
        double through = z[space.index(slots.feedFlow())] * perLayerVolume;
        double down = z[space.index(slots.flows().underflow())] * perLayerVolume;
        int fed = slots.top() + slots.feedLayer() * size;
        int end = slots.top() + slots.layers() * size;
        for (int i = slots.top(); i < fed; i++) {
            rate[i] = up * (z[i + size] - z[i]);
        }
        for (int i = 0; i < solubles.length; i++) {
            rate[fed + i] = through * (z[slots.feed() + solubles[i]] - z[fed + i]);
        }
        double feedSolids = solids(z, slots.feed());
        rate[fed + size - 1] = through * (feedSolids - z[fed + size - 1]);
        for (int i = fed + size; i < end; i++) {
            rate[i] = down * (z[i - size] - z[i]);
        }
        rate[slots.totals()] = z[slots.inflow()] * solids(z, slots.influent());
        rate[slots.totals() + 1] =
                effluent * z[solidsOf(0)] + z[space.index(slots.flows().wasted())] * z[end - 1];
        return feedSolids;
    }

    private double solids(double[] z, int stream) {
        double sum = 0;
        for (int species : particulates) {
            sum += solidsWeights[species] * z[stream + species];
        }
        return sum;
    }

    /** What would settle out of a layer if nothing held it back, g/(m2 d). */
    private double flux(double[] z, int layer, double floor) {
        double solids = z[solidsOf(layer)];
        return solids * law.velocity(solids - floor);
    }

    /** Down to the feed layer, a layer limits the one over it only when it is thick. */
    private boolean holdsBack(double[] z, int layer) {
        return layer > slots.feedLayer() || law.threshold() < z[solidsOf(layer)];
    }

    private void settle(Workspace space, int into, double flux) {
        double moved = flux * perLayerHeight;
        space.rates[solidsOf(into - 1)] -= moved;
        space.rates[solidsOf(into)] += moved;
    }

    int solidsOf(int layer) {
        return slots.top() + layer * size + size - 1;
    }

    @Override
    public Object laneShape() {
        return slots;
    }

    @Override
    public Runnable inLanes(List<Equation> peers, Workspace space) {
        return Vectors.create(Runnable.class, Settling.class, "SettlingLanes", peers, space);
    }
}
