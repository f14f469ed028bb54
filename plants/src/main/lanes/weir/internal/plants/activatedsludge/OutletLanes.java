package weir.internal.plants.activatedsludge;

import static jdk.incubator.vector.DoubleVector.fromArray;
import static weir.internal.plants.activatedsludge.Lanes.LANES;
import static weir.internal.plants.activatedsludge.Lanes.SPECIES;

import java.util.List;
import jdk.incubator.vector.DoubleVector;
import weir.internal.simulator.Workspace;

/** {@link Outlet} for all lanes at once. */
final class OutletLanes implements Runnable {
    private final double[] values;
    private final double[] solidsWeights;
    private final int[] solubles;
    private final int[] particulates;
    private final int feed;
    private final int layer;
    private final int stream;

    OutletLanes(List<Outlet> peers, Workspace space) {
        Outlet first = peers.get(0);
        values = space.values;
        solidsWeights = Workspace.interleave(peers, peer -> peer.solidsWeights);
        solubles = Lanes.indices(space, first.solubles);
        particulates = Lanes.indices(space, first.particulates);
        feed = space.index(first.slots.feed());
        layer = space.index(first.slots.layer());
        stream = space.index(first.slots.stream());
    }

    @Override
    public void run() {
        DoubleVector feedSolids = DoubleVector.broadcast(SPECIES, ReproducibleMath.TINY);
        for (int species : particulates) {
            feedSolids = feedSolids.add(
                    fromArray(SPECIES, solidsWeights, species).mul(fromArray(SPECIES, values, feed + species)));
        }
        DoubleVector thickening =
                fromArray(SPECIES, values, layer + solubles.length * LANES).div(feedSolids);
        for (int species : particulates) {
            thickening.mul(fromArray(SPECIES, values, feed + species)).intoArray(values, stream + species);
        }
        for (int i = 0; i < solubles.length; i++) {
            fromArray(SPECIES, values, layer + i * LANES).intoArray(values, stream + solubles[i]);
        }
    }
}
