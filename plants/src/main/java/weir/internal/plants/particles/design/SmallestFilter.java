package weir.internal.plants.particles.design;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.univariate.BrentOptimizer;
import org.hipparchus.optim.univariate.SearchInterval;
import org.hipparchus.optim.univariate.UnivariateObjectiveFunction;
import weir.internal.controllers.roots.SearchGoal;
import weir.internal.controllers.roots.SetpointSearch;
import weir.internal.plants.particles.FilterFeed;
import weir.internal.plants.particles.UnitSizes;

/**
 * Takes the sizes of the units before the filters, and finds the least filter area that is feasible. More area is not
 * always better: it may need more wash water, and once the timer ends the runs, the slower beds ripen less. So the
 * feasible areas can be a narrow interval.
 *
 * @param feeds what reaches the filters in each sample
 */
record SmallestFilter(DesignRequirements requirements, UnitSizes upstream, List<FilterFeed> feeds) {
    private static final int POINTS = 12;

    /** The design with the least area that is feasible or, if there is none, one that comes near. */
    DesignEvaluation find() {
        SizeRange areas = requirements.filterAreas();
        DesignEvaluation first =
                smallest(areas, evaluation -> Math.min(evaluation.effluentMargin(), evaluation.runTimeMargin()));
        if (first.feasible() || first.effluentMargin() < 0 || first.runTimeMargin() < 0) {
            return first;
        }
        DesignEvaluation larger =
                smallest(new SizeRange(first.sizes().filterArea(), areas.max()), DesignEvaluation::margin);
        return larger.margin() > first.margin() ? larger : first;
    }

    private DesignEvaluation smallest(SizeRange areas, ToDoubleFunction<DesignEvaluation> constraint) {
        DoubleUnaryOperator margin = area -> constraint.applyAsDouble(evaluate(area));
        double[] grid = areas.grid(POINTS);
        double[] margins = new double[grid.length];
        int nearest = 0;
        for (int i = 0; i < grid.length; i++) {
            margins[i] = margin.applyAsDouble(grid[i]);
            if (margins[i] >= 0) {
                return crossing(grid[Math.max(0, i - 1)], grid[i], margin);
            }
            if (i >= 2 && margins[i - 1] > Math.max(margins[i - 2], margins[i])) {
                var peak = new BrentOptimizer(1e-6, Double.MIN_NORMAL)
                        .optimize(
                                MaxEval.unlimited(),
                                new UnivariateObjectiveFunction(margin::applyAsDouble),
                                GoalType.MAXIMIZE,
                                new SearchInterval(grid[i - 2], grid[i], grid[i - 1]));
                if (peak.getValue() >= 0) {
                    return crossing(grid[i - 2], peak.getPoint(), margin);
                }
                grid[i - 1] = peak.getPoint();
                margins[i - 1] = peak.getValue();
                nearest = margins[i - 1] > margins[nearest] ? i - 1 : nearest;
            }
            nearest = margins[i] > margins[nearest] ? i : nearest;
        }
        return evaluate(grid[nearest]);
    }

    private DesignEvaluation crossing(double from, double feasible, DoubleUnaryOperator margin) {
        return evaluate(new SetpointSearch(from, feasible, 1, 1e-8 * from)
                .smallestMeeting(margin, SearchGoal.atLeast(0))
                .setting());
    }

    private DesignEvaluation evaluate(double area) {
        return requirements.evaluate(upstream.withFilterArea(area), feeds);
    }
}
