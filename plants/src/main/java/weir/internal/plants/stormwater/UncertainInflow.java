package weir.internal.plants.stormwater;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import weir.internal.core.statistics.Distribution.LogNormal;

/**
 * The exact effluent of a log-normal influent. For one rate constant it is a shifted log-normal. Park et al. stop
 * there; when the rate constant is uncertain too, this averages over it.
 */
final class UncertainInflow implements EffluentDistribution {
    private final EventModel event;
    private final LogNormal inflow;
    private final double shift;
    private final EventModel.Moments moments;
    /** exp(r) at each node, or at the only one. */
    private final double[] gains;

    /** @param shift mg/L, which the event's influent has on top of {@code inflow} */
    UncertainInflow(EventModel event, LogNormal inflow, double shift) {
        this.event = event;
        this.inflow = inflow;
        this.shift = shift;
        moments = event.moments();
        gains = new double[event.exponent().sigma() == 0 ? 1 : NormalGrid.NODES];
        Arrays.setAll(gains, node -> Math.exp(event.exponentAt(NormalGrid.node(node))));
    }

    @Override
    public EventModel.Moments moments() {
        return moments;
    }

    @Override
    public double probability(double solids) {
        return Math.min(1, average(node -> {
            double needed = inflowFor(solids, node);
            return needed > 0 ? NormalGrid.probability(score(needed)) : 0;
        }));
    }

    @Override
    public double density(double solids) {
        return average(node -> {
            double needed = inflowFor(solids, node);
            return needed > 0 ? gains[node] / needed * NormalGrid.density(score(needed)) / inflow.sigma() : 0;
        });
    }

    @Override
    public double quantile(double p) {
        return gains.length == 1
                ? event.outflow(inflow.quantile(p) + shift, event.exponentAt(0))
                : EffluentDistribution.super.quantile(p);
    }

    /** The log-normal part of the influent that gives this effluent. */
    private double inflowFor(double solids, int node) {
        return event.cStar() + (solids - event.cStar()) * gains[node] - shift;
    }

    private double score(double inflowSolids) {
        return (Math.log(inflowSolids) - inflow.mu()) / inflow.sigma();
    }

    private double average(IntToDoubleFunction atNode) {
        return gains.length == 1 ? atNode.applyAsDouble(0) : NormalGrid.average(atNode);
    }
}
