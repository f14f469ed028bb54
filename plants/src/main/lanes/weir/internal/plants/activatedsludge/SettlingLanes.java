package weir.internal.plants.activatedsludge;

import static jdk.incubator.vector.DoubleVector.fromArray;
import static weir.internal.plants.activatedsludge.Lanes.LANES;
import static weir.internal.plants.activatedsludge.Lanes.SPECIES;

import java.util.List;
import jdk.incubator.vector.DoubleVector;
import weir.internal.simulator.Aligned;
import weir.internal.simulator.Workspace;

/** {@link Settling} for all lanes at once. */
final class SettlingLanes implements Runnable {
    // Positions in the constants.
    private static final int VESILIND = 0;
    private static final int FASTEST = 1;
    private static final int HINDERED = 2;
    private static final int FLOCCULANT = 3;
    private static final int UNSETTLEABLE = 4;
    private static final int THRESHOLD = 5;
    private static final int PER_VOLUME = 6;
    private static final int PER_HEIGHT = 7;

    // Positions in the sums.
    private static final int FEED = 0;
    private static final int INFLUENT = 1;

    private final Workspace space;
    private final Settling.Slots slots;
    private final double[] z;
    private final double[] rate;
    private final double[] k;
    private final double[] solidsWeights;
    private final int[] solubles;
    private final int[] particulates;
    /** The solids of the feed and of the influent. */
    private final double[] sums = Aligned.doubles(2, LANES);
    /** Two for each layer: first the exponents of its settling law, then their exponentials. */
    private final double[] terms;

    private final double[] fluxes;
    private final int layers;
    /** The length of one layer in the arrays. */
    private final int span;
    /** Where the top layer's solids are. */
    private final int topSolids;

    SettlingLanes(List<Settling> peers, Workspace space) {
        Settling first = peers.get(0);
        this.space = space;
        slots = first.slots;
        z = space.values;
        rate = space.rates;
        k = Workspace.interleave(peers, peer -> new double[] {
            peer.law.vesilindVelocity(),
            peer.law.maxVelocity(),
            peer.law.hindered(),
            peer.law.flocculant(),
            peer.law.unsettleable(),
            peer.law.threshold(),
            peer.perLayerVolume,
            peer.perLayerHeight
        });
        solidsWeights = Workspace.interleave(peers, peer -> peer.solidsWeights);
        solubles = Lanes.indices(space, first.solubles);
        particulates = Lanes.indices(space, first.particulates);
        layers = slots.layers();
        terms = Aligned.doubles(2 * layers, LANES);
        fluxes = Aligned.doubles(layers, LANES);
        span = first.size * LANES;
        topSolids = space.index(first.solidsOf(0));
    }

    @Override
    public void run() {
        int top = space.index(slots.top());
        int fed = top + slots.feedLayer() * span;
        int effluent = space.index(slots.flows().effluent());
        solids(space.index(slots.feed()), FEED);
        solids(space.index(slots.influent()), INFLUENT);
        exponents();
        exponentials();
        carry(top, fed, span, effluent);
        feed(fed, space.index(slots.feed()), space.index(slots.feedFlow()));
        carry(fed + span, top + layers * span, -span, space.index(slots.flows().underflow()));
        totals(
                space.index(slots.totals()),
                space.index(slots.inflow()),
                effluent,
                space.index(slots.flows().wasted()));
        fluxes();
        settle(slots.feedLayer());
    }

    private void solids(int stream, int into) {
        DoubleVector sum = DoubleVector.zero(SPECIES);
        for (int species : particulates) {
            sum = sum.add(fromArray(SPECIES, solidsWeights, species).mul(fromArray(SPECIES, z, stream + species)));
        }
        sum.intoArray(sums, into * LANES);
    }

    /** @param upstream how far away the layer is that the water comes from */
    private void carry(int from, int to, int upstream, int flow) {
        DoubleVector exchange = fromArray(SPECIES, z, flow).mul(fromArray(SPECIES, k, PER_VOLUME * LANES));
        for (int i = from; i < to; i += LANES) {
            exchange.mul(fromArray(SPECIES, z, i + upstream).sub(fromArray(SPECIES, z, i)))
                    .intoArray(rate, i);
        }
    }

    private void feed(int fed, int feed, int flow) {
        DoubleVector through = fromArray(SPECIES, z, flow).mul(fromArray(SPECIES, k, PER_VOLUME * LANES));
        int at = fed;
        for (int species : solubles) {
            through.mul(fromArray(SPECIES, z, feed + species).sub(fromArray(SPECIES, z, at)))
                    .intoArray(rate, at);
            at += LANES;
        }
        through.mul(fromArray(SPECIES, sums, FEED * LANES).sub(fromArray(SPECIES, z, at)))
                .intoArray(rate, at);
    }

    private void totals(int totals, int inflow, int effluent, int wasted) {
        fromArray(SPECIES, z, inflow)
                .mul(fromArray(SPECIES, sums, INFLUENT * LANES))
                .intoArray(rate, totals);
        fromArray(SPECIES, z, effluent)
                .mul(fromArray(SPECIES, z, topSolids))
                .add(fromArray(SPECIES, z, wasted).mul(fromArray(SPECIES, z, topSolids + (layers - 1) * span)))
                .intoArray(rate, totals + LANES);
    }

    private void exponents() {
        DoubleVector floor = fromArray(SPECIES, k, UNSETTLEABLE * LANES).mul(fromArray(SPECIES, sums, FEED * LANES));
        for (int layer = 0; layer < layers; layer++) {
            DoubleVector settleable =
                    fromArray(SPECIES, z, topSolids + layer * span).sub(floor);
            DoubleVector excess = settleable.add(settleable.abs()).mul(0.5);
            fromArray(SPECIES, k, HINDERED * LANES).mul(excess).intoArray(terms, 2 * layer * LANES);
            fromArray(SPECIES, k, FLOCCULANT * LANES).mul(excess).intoArray(terms, (2 * layer + 1) * LANES);
        }
    }

    /** {@link ReproducibleMath#expOfMinus}. */
    private void exponentials() {
        DoubleVector largest = DoubleVector.broadcast(SPECIES, ReproducibleMath.MAX_EXPONENT);
        for (int i = 0; i < terms.length; i += LANES) {
            DoubleVector x = fromArray(SPECIES, terms, i);
            DoubleVector u = x.blend(largest, largest.lt(x)).mul(-1.0 / 64);
            DoubleVector uu = u.mul(u);
            DoubleVector y = u.mul(1.0 / 120)
                    .add(1.0 / 24)
                    .add(uu.mul(1.0 / 720))
                    .mul(uu)
                    .add(u.mul(1.0 / 6).add(0.5))
                    .mul(uu)
                    .add(u.add(1.0));
            y = y.mul(y);
            y = y.mul(y);
            y = y.mul(y);
            y = y.mul(y);
            y = y.mul(y);
            y.mul(y).intoArray(terms, i);
        }
    }

    private void fluxes() {
        DoubleVector fastest = fromArray(SPECIES, k, FASTEST * LANES);
        for (int layer = 0; layer < layers; layer++) {
            DoubleVector velocity = fromArray(SPECIES, k, VESILIND * LANES)
                    .mul(fromArray(SPECIES, terms, 2 * layer * LANES)
                            .sub(fromArray(SPECIES, terms, (2 * layer + 1) * LANES)));
            fromArray(SPECIES, z, topSolids + layer * span)
                    .mul(velocity.blend(fastest, fastest.lt(velocity)))
                    .intoArray(fluxes, layer * LANES);
        }
    }

    private void settle(int feedLayer) {
        for (int layer = 1; layer < layers; layer++) {
            int at = topSolids + layer * span;
            DoubleVector upper = fromArray(SPECIES, fluxes, (layer - 1) * LANES);
            DoubleVector lower = fromArray(SPECIES, fluxes, layer * LANES);
            DoubleVector least = upper.blend(lower, lower.lt(upper));
            DoubleVector flux = layer > feedLayer
                    ? least
                    : upper.blend(
                            least, fromArray(SPECIES, k, THRESHOLD * LANES).lt(fromArray(SPECIES, z, at)));
            DoubleVector moved = flux.mul(fromArray(SPECIES, k, PER_HEIGHT * LANES));
            fromArray(SPECIES, rate, at - span).sub(moved).intoArray(rate, at - span);
            fromArray(SPECIES, rate, at).add(moved).intoArray(rate, at);
        }
    }
}
