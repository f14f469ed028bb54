package weir.internal.plants.stormwater;

import weir.internal.simulator.sampling.Distribution;

/** The exact effluent when only the rate constant is uncertain. It lies between the influent and the background. */
record KnownInflow(Passage passage, Passage.Moments moments) implements Effluent {
    @Override
    public double probability(double solids) {
        double left = (solids - passage.cStar()) / excess();
        double leavingLess = left <= 0 ? 0 : left >= 1 ? 1 : Gauss.probability(-score(left));
        return excess() > 0 ? leavingLess : 1 - leavingLess;
    }

    @Override
    public double density(double solids) {
        double left = (solids - passage.cStar()) / excess();
        return left <= 0 || left >= 1
                ? 0
                : Gauss.density(score(left))
                        / (passage.exponent().sigma() * -Math.log(left) * Math.abs(solids - passage.cStar()));
    }

    @Override
    public double quantile(double p) {
        return passage.outflow(passage.inflow().mean(), passage.exponentAt(-Math.signum(excess()) * Distribution.z(p)));
    }

    private double excess() {
        return passage.inflow().mean() - passage.cStar();
    }

    /** The normal score of the r that leaves this share of the excess. */
    private double score(double left) {
        return (Math.log(-Math.log(left)) - passage.exponent().mu())
                / passage.exponent().sigma();
    }
}
