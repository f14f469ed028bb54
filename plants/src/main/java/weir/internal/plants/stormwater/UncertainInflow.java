package weir.internal.plants.stormwater;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import weir.internal.simulator.sampling.Distribution.LogNormal;

/**
 * The exact effluent of a log-normal influent. For one rate constant it is a shifted log-normal. Park et al. stop
 * there; when the rate constant is uncertain too, this averages over it.
 */
final class UncertainInflow implements Effluent {
    private final Passage passage;
    private final LogNormal inflow;
    private final Passage.Moments moments;
    /** exp(r) at each node, or at the only one. */
    private final double[] gains;

    UncertainInflow(Passage passage, LogNormal inflow) {
        this.passage = passage;
        this.inflow = inflow;
        moments = passage.moments();
        gains = new double[passage.exponent().sigma() == 0 ? 1 : Gauss.NODES];
        Arrays.setAll(gains, node -> Math.exp(passage.exponentAt(Gauss.node(node))));
    }

    @Override
    public Passage.Moments moments() {
        return moments;
    }

    @Override
    public double probability(double solids) {
        return Math.min(1, average(node -> {
            double needed = inflowFor(solids, node);
            return needed > 0 ? Gauss.probability(score(needed)) : 0;
        }));
    }

    @Override
    public double density(double solids) {
        return average(node -> {
            double needed = inflowFor(solids, node);
            return needed > 0 ? gains[node] / needed * Gauss.density(score(needed)) / inflow.sigma() : 0;
        });
    }

    @Override
    public double quantile(double p) {
        return gains.length == 1
                ? passage.outflow(inflow.quantile(p), passage.exponentAt(0))
                : Effluent.super.quantile(p);
    }

    private double inflowFor(double solids, int node) {
        return passage.cStar() + (solids - passage.cStar()) * gains[node];
    }

    private double score(double inflowSolids) {
        return (Math.log(inflowSolids) - inflow.mu()) / inflow.sigma();
    }

    private double average(IntToDoubleFunction atNode) {
        return gains.length == 1 ? atNode.applyAsDouble(0) : Gauss.average(atNode);
    }
}
