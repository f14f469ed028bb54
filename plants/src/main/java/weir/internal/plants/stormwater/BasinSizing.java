package weir.internal.plants.stormwater;

import org.apache.commons.math3.analysis.solvers.BrentSolver;
import weir.internal.core.settings.Formatting;
import weir.internal.core.statistics.Distribution;

/**
 * The area at which a given share of events meets a limit. It is sought only among the loadings that the parameters
 * cover.
 *
 * @param flow m3/d
 * @param limit mg/L
 * @param target the share of events
 */
record BasinSizing(RemovalParameters removal, Distribution inflow, double flow, double limit, double target) {
    /** The gain in reliability from twice the area below which area is said to matter little. */
    private static final double SLIGHT = 0.02;

    enum Outcome {
        SIZED,
        MET_AT_SMALLEST,
        NOT_REACHABLE,
        AREA_DOES_NOT_HELP;

        String word() {
            return Formatting.of(this);
        }
    }

    Outcome outcome() {
        if (removal.b() >= 1) {
            return Outcome.AREA_DOES_NOT_HELP;
        }
        if (reliability(smallest()) >= target) {
            return Outcome.MET_AT_SMALLEST;
        }
        return reliability(largest()) < target ? Outcome.NOT_REACHABLE : Outcome.SIZED;
    }

    /** m2; NaN if no area in the range meets the target. */
    double area() {
        return switch (outcome()) {
            case MET_AT_SMALLEST -> smallest();
            case NOT_REACHABLE -> Double.NaN;
            case AREA_DOES_NOT_HELP -> reliability(smallest()) >= target ? smallest() : Double.NaN;
            case SIZED ->
                smallest()
                        * Math.exp(new BrentSolver(1e-12, 1e-10, 0)
                                .solve(
                                        1000,
                                        growth -> reliability(smallest() * Math.exp(growth)) - target,
                                        0,
                                        Math.log(largest() / smallest()) + 1e-12));
        };
    }

    double smallest() {
        return flow / removal.qMax();
    }

    double largest() {
        return flow / removal.qMin();
    }

    double reliability(double area) {
        return effluent(area).probability(limit);
    }

    /** The lowest limit, mg/L, that some area in the range meets with the target's reliability. */
    double reachableLimit() {
        return Math.min(
                effluent(largest()).quantile(target), effluent(smallest()).quantile(target));
    }

    /**
     * Whether area has little effect on reliability at all. Doubling it also gains little in a basin that nearly always
     * meets the limit, or misses it by far, so the effect over the whole range of areas is checked too.
     */
    boolean barelyMatters(double area) {
        boolean slight = reliability(2 * area) - reliability(area) < SLIGHT;
        double doublings = Math.log(largest() / smallest()) / Math.log(2);
        return slight && reliability(largest()) - reliability(smallest()) <= 2 * SLIGHT * doublings;
    }

    private EffluentDistribution effluent(double area) {
        return Propagation.EXACT.through(removal.of(inflow, flow / area));
    }
}
