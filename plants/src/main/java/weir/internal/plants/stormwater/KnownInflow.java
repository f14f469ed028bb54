package weir.internal.plants.stormwater;

import weir.internal.core.statistics.Distribution;

/** The exact effluent when only the rate constant is uncertain. It lies between the influent and the background. */
record KnownInflow(EventModel event, EventModel.Moments moments) implements EffluentDistribution {
    @Override
    public double probability(double solids) {
        double left = (solids - event.cStar()) / excess();
        double leavingLess = left <= 0 ? 0 : left >= 1 ? 1 : NormalGrid.probability(-score(left));
        return excess() > 0 ? leavingLess : 1 - leavingLess;
    }

    @Override
    public double density(double solids) {
        double left = (solids - event.cStar()) / excess();
        return left <= 0 || left >= 1
                ? 0
                : NormalGrid.density(score(left))
                        / (event.exponent().sigma() * -Math.log(left) * Math.abs(solids - event.cStar()));
    }

    @Override
    public double quantile(double p) {
        return event.outflow(event.inflow().mean(), event.exponentAt(-Math.signum(excess()) * Distribution.z(p)));
    }

    private double excess() {
        return event.inflow().mean() - event.cStar();
    }

    /** The normal score of the r that leaves this share of the excess. */
    private double score(double left) {
        return (Math.log(-Math.log(left)) - event.exponent().mu())
                / event.exponent().sigma();
    }
}
