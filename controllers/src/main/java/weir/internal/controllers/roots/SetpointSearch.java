package weir.internal.controllers.roots;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.AllowedSolution;
import org.hipparchus.analysis.solvers.BracketingNthOrderBrentSolver;

/**
 * Finds the setting at which a result meets a limit. The range is scanned in equal steps, and the first step that
 * holds a crossing is narrowed down. The answer is always a setting that was tried and seen to meet the limit. The
 * function may jump, have flat parts or give NaN; two crossings within one step go unseen.
 *
 * @param steps equal parts of the range to scan; 1 will do for a monotonic function
 * @param tolerance how far the answer may lie from the crossing, in the setting's unit
 */
public record SetpointSearch(double low, double high, int steps, double tolerance) {
    private static final int INTERPOLATION_ORDER = 3;
    private static final int MAX_EVALUATIONS = 10_000;

    /** Replaces a shortfall of zero, at which the solver would stop anywhere on a flat part. */
    private static final double JUST_MET = -1e-100;

    public SetpointSearch {
        if (!(low <= high && Double.isFinite(high - low) && steps >= 1 && tolerance > 0)) {
            throw new IllegalArgumentException(
                    "cannot search %s to %s in %s steps to within %s".formatted(low, high, steps, tolerance));
        }
    }

    /** The settings that the scan visits, from {@link #low} up, for callers who would evaluate them side by side. */
    public double[] grid() {
        double[] grid = new double[steps + 1];
        Arrays.setAll(grid, i -> i == steps ? high : low + (high - low) * i / steps);
        return grid;
    }

    /** The smallest setting that meets the goal: {@link #low} itself, if it does. */
    public SearchResult smallestMeeting(DoubleUnaryOperator function, SearchGoal goal) {
        return scan(function, goal, grid(), true);
    }

    /** The largest setting that meets the goal: {@link #high} itself, if it does. */
    public SearchResult largestMeeting(DoubleUnaryOperator function, SearchGoal goal) {
        double[] rising = grid();
        double[] falling = new double[rising.length];
        Arrays.setAll(falling, i -> rising[steps - i]);
        return scan(function, goal, falling, true);
    }

    /**
     * The smallest setting at which the result crosses the limit, in either direction, taken on the side that meets
     * it. A result that stays on one side throughout, even the right one, has not reached its target. Where it lies
     * on the limit over a stretch, the crossing is the end of that stretch.
     */
    public SearchResult smallestRoot(DoubleUnaryOperator function, SearchGoal goal) {
        return scan(function, goal, grid(), false);
    }

    private SearchResult scan(DoubleUnaryOperator function, SearchGoal goal, double[] grid, boolean firstMayMeet) {
        SearchResult previous = trial(function, goal, grid[0]);
        if (previous.reached() && firstMayMeet) {
            return previous;
        }
        SearchResult nearest = previous;
        for (int i = 1; i < grid.length; i++) {
            SearchResult next = trial(function, goal, grid[i]);
            if (next.reached() != previous.reached()) {
                return new Bracket(function, goal, previous, next).narrow(tolerance);
            }

            if (Math.abs(goal.shortfall(next.result())) < Math.abs(goal.shortfall(nearest.result()))) {
                nearest = next;
            }
            previous = next;
        }
        return new SearchResult(nearest.setting(), nearest.result(), false);
    }

    private static SearchResult trial(DoubleUnaryOperator function, SearchGoal goal, double setting) {
        double result = function.applyAsDouble(setting);
        return new SearchResult(setting, result, goal.metBy(result));
    }

    /** The latest result on each side of a crossing. Caching them saves evaluations, which may be whole runs. */
    private static final class Bracket implements UnivariateFunction {
        private final DoubleUnaryOperator function;
        private final SearchGoal goal;
        private final List<SearchResult> ends;
        private SearchResult met;
        private SearchResult missed;

        Bracket(DoubleUnaryOperator function, SearchGoal goal, SearchResult one, SearchResult other) {
            this.function = function;
            this.goal = goal;
            this.ends = List.of(one, other);
            this.met = one.reached() ? one : other;
            this.missed = one.reached() ? other : one;
        }

        SearchResult narrow(double tolerance) {
            double from = Math.min(met.setting(), missed.setting());
            double to = Math.max(met.setting(), missed.setting());
            double middle = from + (to - from) / 2;
            if (to - from > tolerance && from < middle && middle < to) {
                var solver = new BracketingNthOrderBrentSolver(4 * Math.ulp(1.0), tolerance, 0, INTERPOLATION_ORDER);
                solver.solve(MAX_EVALUATIONS, this, from, to, middle, AllowedSolution.BELOW_SIDE);
            }
            return met;
        }

        @Override
        public double value(double setting) {
            // The solver asks for the ends after the middle. They must not widen the bracket again.
            for (SearchResult known : List.of(met, missed, ends.get(0), ends.get(1))) {
                if (setting == known.setting()) {
                    double shortfall = goal.shortfall(known.result());
                    return known.reached() ? Math.min(shortfall, JUST_MET) : shortfall;
                }
            }
            SearchResult tried = trial(function, goal, setting);
            if (tried.reached()) {
                met = tried;
            } else {
                missed = tried;
            }
            return value(setting);
        }
    }
}
