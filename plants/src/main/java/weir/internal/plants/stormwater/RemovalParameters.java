package weir.internal.plants.stormwater;

import weir.internal.core.statistics.Distribution;
import weir.internal.core.statistics.Distribution.LogNormal;

/**
 * The k-C* model's parameters. The rate constant k, m/d, is log-normal about {@code a q^b}, where q is the hydraulic
 * loading in m/d.
 *
 * @param cStar the background concentration that settling cannot pass, mg/L
 * @param sigmaK the standard deviation of ln k
 * @param qMin the least loading that the parameters are known to hold for, m/d
 */
record RemovalParameters(double cStar, double a, double b, double sigmaK, double qMin, double qMax) {
    /** Suspended solids in 36 events at four Californian basins (Park et al. 2011). */
    static final RemovalParameters CALIFORNIA = new RemovalParameters(10, 1.4841, 0.9721, 0.437, 0.01, 5);

    /** The influent of those events, mg/L. */
    static final LogNormal CALIFORNIAN_INFLOW = new LogNormal(5.038, 0.6083);

    /** @param inflow mg/L, fixed or log-normal */
    EventModel of(Distribution inflow, double loading) {
        return new EventModel(cStar, inflow, new LogNormal(Math.log(a) + (b - 1) * Math.log(loading), sigmaK));
    }

    boolean covers(double loading) {
        return loading >= qMin && loading <= qMax;
    }

    boolean isCalifornian() {
        return a == CALIFORNIA.a && b == CALIFORNIA.b;
    }
}
