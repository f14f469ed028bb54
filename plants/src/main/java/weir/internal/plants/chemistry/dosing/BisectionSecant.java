package weir.internal.plants.chemistry.dosing;

import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import weir.internal.controllers.roots.SetpointSearch;

/**
 * The bisection and secant hybrid of the published automatic-dosing rule, step for step, because that rule's doses
 * depend on where its coarse iterations stop. Use {@link SetpointSearch} for anything else.
 *
 * <p>The unknown is a dose: a negative value is evaluated as zero, and a negative root is rejected.
 */
final class BisectionSecant {
    private static final double TOLERANCE = 0.01;
    private static final int MAX_STEPS = 25;
    private static final int STARTS = 10;
    private static final double BELOW_FIRST_ROOT = 0.1;

    private final DoubleUnaryOperator error;
    private double nearestDose = Double.NaN;
    private double leastError = Double.POSITIVE_INFINITY;

    private BisectionSecant(DoubleUnaryOperator error) {
        this.error = error;
    }

    /**
     * The smallest root found, which the secant method may place outside the range; failing that, the dose tried
     * with the least error. Empty when the ends differ in sign and yet bisection accepts no midpoint.
     *
     * @param error a quantity less its target, as a function of the dose
     */
    static OptionalDouble solve(DoubleUnaryOperator error, double low, double high) {
        var solver = new BisectionSecant(error);
        double atLow = solver.errorAt(low);
        return atLow * solver.errorAt(high) < 0 ? solver.bisectTwice(low, atLow, high) : solver.secants(low, high);
    }

    private OptionalDouble bisectTwice(double low, double atLow, double high) {
        OptionalDouble first = bisect(low, atLow, high);
        if (first.isEmpty()) {
            return first;
        }
        OptionalDouble second = bisect(low, atLow, first.getAsDouble() - BELOW_FIRST_ROOT);
        return second.orElse(-1) >= 0 ? second : first;
    }

    private OptionalDouble bisect(double low, double atLow, double high) {
        for (int step = 0; step < MAX_STEPS; step++) {
            double middle = (low + high) / 2;
            double atMiddle = errorAt(middle);
            if (Math.abs(atMiddle) < TOLERANCE) {
                return OptionalDouble.of(middle);
            }
            if (atLow * atMiddle <= 0) {
                high = middle;
            } else {
                low = middle;
                atLow = atMiddle;
            }
        }
        return OptionalDouble.empty();
    }

    private OptionalDouble secants(double low, double high) {
        double smallest = Double.POSITIVE_INFINITY;
        for (int j = 0; j < STARTS; j++) {
            double root = secant(low + j * (high - low) / STARTS).orElse(-1);
            if (root >= 0) {
                smallest = Math.min(smallest, root);
            }
        }
        double dose = Double.isFinite(smallest) ? smallest : nearestDose;
        return Double.isNaN(dose) ? OptionalDouble.empty() : OptionalDouble.of(dose);
    }

    private OptionalDouble secant(double start) {
        double before = start;
        double atBefore = errorAt(before);
        double dose = 1.0001 * start + 0.0001;
        for (int step = 0; step < MAX_STEPS; step++) {
            double atDose = errorAt(dose);
            double next = dose - atDose * (dose - before) / (atDose - atBefore);
            if (!Double.isFinite(next)) { // two equal errors in a row give no slope
                break;
            }
            if (Math.abs(next - dose) < TOLERANCE) {
                return OptionalDouble.of(next);
            }
            before = dose;
            atBefore = atDose;
            dose = next;
        }
        return OptionalDouble.empty();
    }

    private double errorAt(double dose) {
        double value = error.applyAsDouble(Math.max(0, dose));
        if (dose >= 0 && Math.abs(value) < leastError) {
            leastError = Math.abs(value);
            nearestDose = dose;
        }
        return value;
    }
}
