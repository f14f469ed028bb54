package weir.internal.plants.conventional;

import java.util.OptionalInt;
import weir.internal.plants.costs.CostCurves;

/**
 * Settling basins by the Hazen-Fair curves. Solids are in mg/L, and velocities in m/h.
 *
 * @param coefficient from near 0 for ideal plug flow to 1 for a poor, fully mixed basin
 * @param fixedBasins their number, if the user has chosen it
 */
record ConventionalSettler(double coefficient, OptionalInt fixedBasins) {
    /** No more than 95 % removal is credited. */
    private static final double MIN_SHARE_LEFT = 0.05;

    static double cleanestOutflow(double inflow) {
        return Math.max(PracticeLimit.SETTLED_SOLIDS.min, MIN_SHARE_LEFT * inflow);
    }

    /** A depth of 3 m, changed only to keep the time between 2 and 4 h. It has no part in the cost. */
    static double hours(double overflowRate) {
        return Math.max(2, Math.min(4, 3 / overflowRate));
    }

    double outflow(double inflow, double settlingVelocity, double overflowRate) {
        double shareLeft = Math.pow(1 + coefficient * settlingVelocity / overflowRate, -1 / coefficient);
        return Math.max(cleanestOutflow(inflow), inflow * shareLeft);
    }

    /** The highest overflow rate, up to its bound, that settles {@code inflow} to {@code outflow}. */
    double overflowRateFor(double inflow, double outflow, double settlingVelocity) {
        double needed = coefficient * settlingVelocity / (Math.pow(inflow / outflow, coefficient) - 1);
        return outflow >= inflow ? PracticeLimit.OVERFLOW_RATE.max : Math.min(PracticeLimit.OVERFLOW_RATE.max, needed);
    }

    /** For {@code area} m2 in all. */
    int basins(double area) {
        return fixedBasins.orElse(CostCurves.basins(area));
    }
}
