package weir.internal.plants.activatedsludge;

import java.util.List;
import weir.internal.simulator.Equation;
import weir.internal.simulator.Frame;
import weir.internal.simulator.Vectors;
import weir.internal.simulator.Workspace;

/**
 * What leaves a settler layer: its own solubles, and the feed's particulates scaled to its solids. That is BSM1's rule.
 * It conserves solids at all times, but each particulate, and so nitrogen, only at steady state.
 */
final class Outlet implements Equation {
    /**
     * @param feed the first state of the last tank
     * @param layer the layer's first state; it holds the solubles and then the solids
     * @param stream the first of the variables to set, one for each species
     */
    record Slots(int feed, int layer, int stream, List<Species> species) {}

    final Slots slots;
    final int[] solubles;
    final int[] particulates;
    final double[] solidsWeights;

    Outlet(Slots slots, double[] solidsWeights) {
        this.slots = slots;
        this.solidsWeights = solidsWeights;
        solubles = Species.positions(slots.species(), false);
        particulates = Species.positions(slots.species(), true);
    }

    @Override
    public void evaluate(Frame frame) {
        int feed = slots.feed();
        int stream = slots.stream();
        double feedSolids = ReproducibleMath.TINY;
        for (int species : particulates) {
            feedSolids += solidsWeights[species] * frame.get(feed + species);
        }
        double thickening = frame.get(slots.layer() + solubles.length) / feedSolids;
        for (int species : particulates) {
            frame.set(stream + species, thickening * frame.get(feed + species));
        }
        for (int i = 0; i < solubles.length; i++) {
            frame.set(stream + solubles[i], frame.get(slots.layer() + i));
        }
    }

    @Override
    public Object laneShape() {
        return slots;
    }

    @Override
    public Runnable inLanes(List<Equation> peers, Workspace space) {
        return Vectors.create(Runnable.class, Outlet.class, "OutletLanes", peers, space);
    }
}
