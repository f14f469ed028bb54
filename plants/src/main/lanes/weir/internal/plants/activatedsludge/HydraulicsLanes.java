package weir.internal.plants.activatedsludge;

import static jdk.incubator.vector.DoubleVector.fromArray;
import static weir.internal.plants.activatedsludge.Lanes.LANES;
import static weir.internal.plants.activatedsludge.Lanes.SPECIES;

import java.util.Arrays;
import java.util.List;
import jdk.incubator.vector.DoubleVector;
import weir.internal.simulator.Aligned;
import weir.internal.simulator.Workspace;

/** {@link Hydraulics} for all lanes at once. */
final class HydraulicsLanes implements Runnable {
    private final double[] values;
    private final double[] shares;
    private final int[][] added;
    private final int[][] taken;
    private final int inflow;
    private final int returned;
    private final int wastage;
    /** As indices into the values. */
    private final Hydraulics.Flows flows;
    /** The flow along the tanks. */
    private final double[] flow = Aligned.doubles(1, LANES);

    HydraulicsLanes(List<Hydraulics> peers, Workspace space) {
        Hydraulics first = peers.get(0);
        values = space.values;
        shares = Workspace.interleave(peers, peer -> peer.shares);
        added = Arrays.stream(first.added)
                .map(slots -> Lanes.indices(space, slots))
                .toArray(int[][]::new);
        taken = Arrays.stream(first.taken)
                .map(slots -> Lanes.indices(space, slots))
                .toArray(int[][]::new);
        inflow = space.index(first.slots.inflow());
        returned = space.index(first.slots.returned());
        wastage = space.index(first.slots.wastage());
        Hydraulics.Flows slots = first.slots.flows();
        flows = new Hydraulics.Flows(
                space.index(slots.through()),
                space.index(slots.onward()),
                space.index(slots.fed()),
                space.index(slots.wasted()),
                space.index(slots.underflow()),
                space.index(slots.effluent()));
    }

    @Override
    public void run() {
        tanks(flows.fed(), flows.through(), flows.onward());
        settler(flows.wasted(), flows.underflow(), flows.effluent());
    }

    private void tanks(int fedAt, int throughAt, int onwardAt) {
        DoubleVector sum = DoubleVector.zero(SPECIES);
        for (int tank = 0; tank < added.length; tank++) {
            DoubleVector fed = fromArray(SPECIES, shares, tank * LANES).mul(fromArray(SPECIES, values, inflow));
            fed.intoArray(values, fedAt + tank * LANES);
            sum = sum.add(fed);
            for (int pump : added[tank]) {
                sum = sum.add(fromArray(SPECIES, values, pump));
            }
            sum.intoArray(values, throughAt + tank * LANES);
            for (int pump : taken[tank]) {
                sum = sum.sub(fromArray(SPECIES, values, pump));
            }
            sum = sum.add(sum.abs()).mul(0.5);
            sum.intoArray(values, onwardAt + tank * LANES);
        }
        sum.intoArray(flow, 0);
    }

    private void settler(int wastedAt, int underflowAt, int effluentAt) {
        DoubleVector back = fromArray(SPECIES, values, returned);
        DoubleVector left = fromArray(SPECIES, flow, 0).sub(back);
        DoubleVector spare = left.add(left.abs()).mul(0.5);
        DoubleVector asked = fromArray(SPECIES, values, wastage);
        DoubleVector wasted = asked.blend(spare, spare.lt(asked));
        wasted.intoArray(values, wastedAt);
        back.add(wasted).intoArray(values, underflowAt);
        spare.sub(wasted).intoArray(values, effluentAt);
    }
}
