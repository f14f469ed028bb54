package weir.internal.plants.stormwater;

import java.util.function.DoubleUnaryOperator;
import weir.internal.core.statistics.Distribution;
import weir.internal.core.statistics.Distribution.LogNormal;

/**
 * The k-C* model of one event: C_out = C* + (C_in - C*) exp(-r), with C_in and r independent.
 *
 * @param inflow C_in, mg/L: log-normal, or without spread
 * @param exponent r = k/q
 */
record EventModel(double cStar, Distribution inflow, LogNormal exponent) {
    /** Beyond it nothing above the background is left, and exp(r) would soon overflow. */
    private static final double MAX_EXPONENT = 600;

    double outflow(double inflowSolids, double r) {
        return cStar + (inflowSolids - cStar) * Math.exp(-r);
    }

    /** r at {@code z} standard deviations of its logarithm from the median. */
    double exponentAt(double z) {
        return Math.min(MAX_EXPONENT, Math.exp(exponent.mu() + exponent.sigma() * z));
    }

    /** Whether the effluent is a single value. */
    boolean isCertain() {
        return inflow.sd() == 0 && (exponent.sigma() == 0 || inflow.mean() == cStar);
    }

    /** The mean and standard deviation of the effluent, mg/L. */
    record Moments(double mean, double sd) {}

    Moments moments() {
        double excess = inflow.mean() - cStar;
        double left = average(z -> Math.exp(-exponentAt(z)));
        double leftSquared = average(z -> Math.exp(-2 * exponentAt(z)));
        double variance =
                inflow.sd() * inflow.sd() * leftSquared + excess * excess * Math.max(0, leftSquared - left * left);
        return new Moments(cStar + excess * left, Math.sqrt(variance));
    }

    private double average(DoubleUnaryOperator ofZ) {
        return exponent.sigma() == 0
                ? ofZ.applyAsDouble(0)
                : NormalGrid.average(node -> ofZ.applyAsDouble(NormalGrid.node(node)));
    }
}
