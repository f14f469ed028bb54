package weir.internal.plants.activatedsludge;

import static jdk.incubator.vector.DoubleVector.fromArray;
import static weir.internal.plants.activatedsludge.Lanes.LANES;
import static weir.internal.plants.activatedsludge.Lanes.SPECIES;

import java.util.List;
import jdk.incubator.vector.DoubleVector;
import weir.internal.simulator.Workspace;

/** {@link Mixing} for all lanes at once. */
final class MixingLanes implements Runnable {
    private final Workspace space;
    private final double[] c;
    private final double[] rate;
    private final Mixing shape;
    private final double[] constants;
    private final double[] perVolume;
    private final int factors;
    private final int oxygen;
    private final int substrate;
    /** The length of one tank in the arrays. */
    private final int span;

    MixingLanes(List<Mixing> peers, Workspace space) {
        this.space = space;
        c = space.values;
        rate = space.rates;
        shape = peers.get(0);
        constants = Workspace.interleave(peers, peer -> peer.constants);
        perVolume = Workspace.interleave(peers, peer -> peer.perVolume);
        factors = space.index(shape.slots.factors());
        oxygen = shape.slots.oxygen() * LANES;
        substrate = shape.slots.substrate() * LANES;
        span = shape.slots.size() * LANES;
    }

    @Override
    public void run() {
        int firstTank = space.index(shape.slots.firstTank());
        for (int tank = 0; tank < shape.first.length; tank++) {
            Mixing.Inflow inflow = shape.first[tank];
            int at = firstTank + tank * span;
            flowThrough(
                    tank,
                    at,
                    space.index(inflow.source()),
                    space.index(inflow.flow()),
                    space.index(shape.slots.through() + tank));
            aerateAndDose(
                    tank,
                    at,
                    space.index(shape.kla[tank]),
                    space.index(shape.feedback[tank]),
                    space.index(shape.carbon[tank]));
        }
        for (Mixing.Inflow inflow : shape.further) {
            flowIn(
                    inflow.tank(),
                    firstTank + inflow.tank() * span,
                    space.index(inflow.source()),
                    space.index(inflow.flow()));
        }
    }

    private void flowThrough(int tank, int at, int source, int flow, int through) {
        DoubleVector in = fromArray(SPECIES, c, flow).mul(fromArray(SPECIES, perVolume, tank * LANES));
        DoubleVector out = fromArray(SPECIES, c, through).mul(fromArray(SPECIES, perVolume, tank * LANES));
        for (int i = 0; i < span; i += LANES) {
            fromArray(SPECIES, rate, at + i)
                    .add(in.mul(fromArray(SPECIES, c, source + i)).sub(out.mul(fromArray(SPECIES, c, at + i))))
                    .intoArray(rate, at + i);
        }
    }

    private void flowIn(int tank, int at, int source, int flow) {
        DoubleVector in = fromArray(SPECIES, c, flow).mul(fromArray(SPECIES, perVolume, tank * LANES));
        for (int i = 0; i < span; i += LANES) {
            fromArray(SPECIES, rate, at + i)
                    .add(in.mul(fromArray(SPECIES, c, source + i)))
                    .intoArray(rate, at + i);
        }
    }

    private void aerateAndDose(int tank, int at, int kla, int feedback, int carbon) {
        DoubleVector warmed = fromArray(SPECIES, c, factors);
        DoubleVector transfer = fromArray(SPECIES, c, kla);
        DoubleVector deficit = fromArray(SPECIES, constants, Mixing.SATURATION * LANES)
                .mul(fromArray(SPECIES, c, factors + LANES))
                .sub(fromArray(SPECIES, c, at + oxygen));
        fromArray(SPECIES, rate, at + oxygen)
                .add(warmed.mul(transfer).mul(deficit))
                .intoArray(rate, at + oxygen);
        fromArray(SPECIES, space.decay, at + oxygen)
                .add(warmed.mul(transfer.add(fromArray(SPECIES, c, feedback).mul(deficit))))
                .intoArray(space.decay, at + oxygen);
        fromArray(SPECIES, rate, at + substrate)
                .add(fromArray(SPECIES, c, carbon)
                        .mul(fromArray(SPECIES, constants, Mixing.CARBON_COD * LANES))
                        .mul(fromArray(SPECIES, perVolume, tank * LANES)))
                .intoArray(rate, at + substrate);
    }
}
