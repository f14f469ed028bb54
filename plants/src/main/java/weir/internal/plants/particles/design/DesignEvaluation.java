package weir.internal.plants.particles.design;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import weir.internal.core.statistics.Statistics;
import weir.internal.plants.particles.Filtration.FilterRun;
import weir.internal.plants.particles.UnitSizes;

/**
 * One design, run on every sample of its requirements. A margin is the relative room left under a constraint: zero at
 * its bound, and negative past it.
 */
record DesignEvaluation(DesignRequirements requirements, UnitSizes sizes, List<FilterRun> runs) {
    /** Keeps the sample that sits on the limit from counting as over it. */
    private static final double ON_THE_LIMIT = 1e-6;

    /** $/yr */
    double cost() {
        return requirements.cost(sizes);
    }

    /** kg/m3 in each sample. */
    double[] effluents() {
        return each(FilterRun::effluent);
    }

    /** kg/m3, at the required reliability. */
    double effluent() {
        return requirements.reliability().high(effluents());
    }

    /** s, at the required reliability. */
    double runTime() {
        return requirements.reliability().low(each(FilterRun::seconds));
    }

    double recycleRatio() {
        return Statistics.mean(each(FilterRun::recycleRatio));
    }

    /** A logarithm, because the effluent spans decades; the small term keeps it finite for clean water. */
    double effluentMargin() {
        return -Math.log(effluent() / requirements.bounds().effluent() + 1e-12);
    }

    double runTimeMargin() {
        return runTime() / requirements.bounds().runTime() - 1;
    }

    double recycleMargin() {
        return 1 - recycleRatio() / requirements.bounds().recycleRatio();
    }

    /** The least of the margins. */
    double margin() {
        return Math.min(Math.min(effluentMargin(), runTimeMargin()), recycleMargin());
    }

    boolean feasible() {
        return margin() >= 0;
    }

    /** Whether each sample is over the effluent limit. */
    boolean[] violated() {
        boolean[] violated = new boolean[runs.size()];
        for (int i = 0; i < violated.length; i++) {
            violated[i] = runs.get(i).effluent() > requirements.bounds().effluent() * (1 + ON_THE_LIMIT);
        }
        return violated;
    }

    double violationPercent() {
        return 100.0 * violations() / runs.size();
    }

    int violations() {
        int count = 0;
        for (boolean violated : violated()) {
            count += violated ? 1 : 0;
        }
        return count;
    }

    private double[] each(ToDoubleFunction<FilterRun> quantity) {
        double[] values = new double[runs.size()];
        Arrays.setAll(values, i -> quantity.applyAsDouble(runs.get(i)));
        return values;
    }
}
