package weir.internal.simulator;

import java.util.Arrays;

/**
 * The arithmetic of one step, for every lane of a workspace: the exponential Runge-Kutta method ETD2RK (Cox and
 * Matthews 2002) with a diagonal linear part. For a state that is not stiff it is Heun's method. It is of second order
 * whatever the diagonal, so equations need only give a rough {@link Frame#decay}.
 *
 * <p>With z = step × decay, exp(-z) is replaced by 1 / (1 + z + z²/2), which is positive, vanishes for large z and
 * costs one division. This class does one lane; its subclass for vectors must give the same bits.
 */
class Integrator {
    /** How much more than its size counts the amount by which a non-negative state went below zero. */
    static final double DEFICIT_WEIGHT = 100;

    final Workspace space;
    final int driven;
    final int states;
    final int[] stiff;
    final int[] nonNegative;
    /** The states before the step. */
    final double[] before;

    final double[] scale;
    /** The rate that the corrector measures against. */
    final double[] expected;
    /** The corrector's share of the step: φ2(-z), which is a half unless the state is stiff. */
    final double[] share;

    private final double[] squares;

    Integrator(Model model, Workspace space) {
        this.space = space;
        driven = model.drivenStates();
        states = model.states.size();
        stiff = model.statesWhere(StateSpec::isStiff);
        nonNegative = model.statesWhere(state -> state.kind() == StateSpec.Kind.NON_NEGATIVE);
        int size = states * space.lanes;
        before = new double[size];
        scale = new double[size];
        expected = new double[size];
        share = new double[size];
        squares = new double[states];
        Arrays.fill(share, 0.5);
    }

    /** From the rates at the start, moves the states to a first-order estimate of the step's end. */
    void predict(double[] steps) {
        double h = steps[0];
        double[] y = space.values;
        double[] rate = space.rates;
        System.arraycopy(y, 0, before, 0, states);
        System.arraycopy(rate, 0, expected, 0, states);
        for (int i = 0; i < rate.length; i++) {
            y[i] += h * rate[i];
        }
        for (int i : stiff) {
            double z = h * space.decay[i];
            double half = z * 0.5;
            double damping = 1 / (z * (half + 1) + 1);
            double change = h * rate[i] * ((half + 1) * damping);
            y[i] = before[i] + change;
            expected[i] = rate[i] - space.decay[i] * change;
            share[i] = (half + 0.5) * damping;
        }
    }

    /** From the rates at the estimate, finishes the step. The error is the sum of the squared relative corrections. */
    void correct(double[] steps, double[] errors) {
        double h = steps[0];
        double[] y = space.values;
        double[] rate = space.rates;
        // Separate short loops, which the compiler vectorises.
        for (int i = driven; i < rate.length; i++) {
            double correction = h * share[i] * (rate[i] - expected[i]);
            y[i] += correction;
            squares[i] = correction;
        }
        for (int i = driven; i < rate.length; i++) {
            double relative = squares[i] / (Math.abs(before[i]) + scale[i]);
            squares[i] = relative * relative;
        }
        double sum = 0;
        for (int i = driven; i < rate.length; i++) {
            sum += squares[i];
        }
        for (int i : nonNegative) {
            if (y[i] < 0) {
                double deficit = y[i] * DEFICIT_WEIGHT / scale[i];
                sum += deficit * deficit;
                y[i] = 0;
            }
        }
        errors[0] = sum;
    }

    /** The state of a lane that the last step moved most, relative to its size; one that is not finite comes first. */
    int fastestState(int lane) {
        int worst = driven;
        double most = -1;
        for (int state = driven; state < states; state++) {
            int i = state * space.lanes + lane;
            double moved = Math.abs(space.values[i] - before[i]) / (Math.abs(before[i]) + scale[i]);
            if (!Double.isFinite(space.values[i])) {
                return state;
            }
            if (moved > most) {
                most = moved;
                worst = state;
            }
        }
        return worst;
    }
}
