package weir.internal.controllers.roots;

/** A limit on a result. The limit itself counts as met; a result that is not a number does not. */
public record SearchGoal(double limit, boolean upper) {
    public static SearchGoal atMost(double limit) {
        return new SearchGoal(limit, true);
    }

    public static SearchGoal atLeast(double limit) {
        return new SearchGoal(limit, false);
    }

    public boolean metBy(double result) {
        return shortfall(result) <= 0;
    }

    /** How far {@code result} lies on the wrong side of the limit; negative on the right side. */
    double shortfall(double result) {
        if (Double.isNaN(result)) {
            return Double.POSITIVE_INFINITY;
        }
        return upper ? result - limit : limit - result;
    }
}
