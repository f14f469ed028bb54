package weir.internal.controllers.instruments;

import static jdk.incubator.vector.DoubleVector.fromArray;

import java.util.List;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;
import weir.internal.simulator.Workspace;

/** {@link LagChain} for all lanes at once, operation for operation. */
final class LagLanes implements Runnable {
    private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
    private static final int LANES = SPECIES.length();

    private final Workspace space;
    private final double[] perDay;
    private final double[] decay;
    private final int input;
    private final int first;
    private final int end;

    LagLanes(List<LagChain> peers, Workspace space) {
        this.space = space;
        perDay = peers.stream().mapToDouble(LagChain::perDay).toArray();
        decay = peers.stream().mapToDouble(LagChain::decay).toArray();
        LagChain.Slots slots = peers.get(0).slots();
        input = space.index(slots.input());
        first = space.index(slots.first());
        end = first + slots.count() * LANES;
    }

    @Override
    public void run() {
        // A vector carried from one pass to the next would be boxed, so each pass loads its upstream anew.
        for (int upstream = input, state = first; state < end; upstream = state, state += LANES) {
            fromArray(SPECIES, space.values, upstream)
                    .sub(fromArray(SPECIES, space.values, state))
                    .mul(fromArray(SPECIES, perDay, 0))
                    .intoArray(space.rates, state);
            fromArray(SPECIES, decay, 0).intoArray(space.decay, state);
        }
    }
}
