package weir.internal.simulator;

import java.util.List;

/**
 * Takes the states in a frame to where all their rates are zero, by pseudo-transient continuation (Kelley and Keyes
 * 1998): linearly implicit Euler steps that lengthen as the state settles, and so end as Newton's method.
 */
final class SteadyStateSolver {
    private static final int MAX_ITERATIONS = 400;
    /** Relative change per day. */
    private static final double AT_REST = 1e-9;

    private final Frame frame;
    private final List<Equation> equations;
    private final int[] unknowns;
    private final double[] scale;
    private final boolean[] positive;
    private final double[] rates;
    /** By column: the effect of each unknown on every rate. */
    private final double[][] jacobian;

    private final Elimination system;
    private long evaluations;

    SteadyStateSolver(Model model, Frame frame) {
        this.frame = frame;
        equations = model.program.rates();
        unknowns = model.statesWhere(state -> state.kind() != StateSpec.Kind.DRIVEN);
        int size = unknowns.length;
        scale = new double[size];
        positive = new boolean[size];
        for (int i = 0; i < size; i++) {
            StateSpec state = model.states.get(unknowns[i]);
            scale[i] = state.scale();
            positive[i] = state.kind() != StateSpec.Kind.FREE;
        }
        rates = new double[size];
        jacobian = new double[size][size];
        system = new Elimination(size);
    }

    long evaluations() {
        return evaluations;
    }

    /** Leaves the steady state in the frame, or returns false. */
    boolean solve(Cancellation cancellation) {
        double[] change = new double[unknowns.length];
        double days = 0.01;
        boolean moved = true;
        for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
            cancellation.check();
            if (moved) {
                evaluate(equations, rates);
                if (largest(rates, 1) < AT_REST) {
                    return true;
                }
                differentiate();
            }
            // A negative determinant means a growing mode faster than the step. Such a step would run against the
            // growth, towards an unstable state: that is how Newton's method finds washout in a living plant.
            boolean followsGrowth = system.solve(1 / days, jacobian, rates, change) > 0;
            double size = largest(change, 0.2);
            moved = followsGrowth && size < 0.5;
            for (int i = 0; moved && i < unknowns.length; i++) {
                double value = frame.get(unknowns[i]);
                frame.set(unknowns[i], value + (positive[i] ? Math.max(change[i], -0.9 * Math.abs(value)) : change[i]));
            }
            days = Math.min(1e6, days * (moved ? Math.max(0.5, Math.min(4, 0.25 / size)) : 0.25));
        }
        return false;
    }

    /** The largest of these amounts, each relative to its state plus a share of that state's scale. NaN if any is. */
    private double largest(double[] amounts, double share) {
        double largest = 0;
        for (int i = 0; i < amounts.length; i++) {
            largest = Math.max(largest, Math.abs(amounts[i]) / (share * scale[i] + Math.abs(frame.get(unknowns[i]))));
        }
        return largest;
    }

    private void differentiate() {
        List<Equation> smooth =
                equations.stream().map(equation -> equation.linearised(frame)).toList();
        evaluate(smooth, rates);
        for (int j = 0; j < unknowns.length; j++) {
            double value = frame.get(unknowns[j]);
            double nudge = 1e-7 * (0.01 * scale[j] + Math.abs(value));
            frame.set(unknowns[j], value + nudge);
            double[] column = jacobian[j];
            evaluate(smooth, column);
            frame.set(unknowns[j], value);
            double perNudge = 1 / nudge;
            for (int i = 0; i < column.length; i++) {
                column[i] = (column[i] - rates[i]) * perNudge;
            }
        }
    }

    private void evaluate(List<Equation> all, double[] into) {
        for (int i = 0; i < all.size(); i++) {
            all.get(i).evaluate(frame);
        }
        double[] found = frame.workspace().rates;
        for (int i = 0; i < unknowns.length; i++) {
            into[i] = found[unknowns[i]];
        }
        evaluations++;
    }
}
