package weir.internal.simulator;

import java.util.Arrays;
import java.util.List;

/**
 * The arithmetic of one step: the three-stage exponential Runge-Kutta method of Hochbruck and Ostermann (2005) with a
 * diagonal linear part. For a state that is not stiff it is Heun's third-order method. It has that order whatever the
 * diagonal, so equations need only give a rough {@link Frame#decay}. Its error estimate is the difference from the
 * second-order result of its first two stages.
 *
 * <p>In the functions φ1(-z) = (1 - exp(-z)) / z and φ2(-z) = (1 - φ1) / z, with z = step × decay, exp(z) is replaced by
 * its Taylor polynomial. That keeps exp(-z) positive and vanishing for large z, and costs one division.
 *
 * <p>This class does one lane; its subclass for vectors must give the same bits.
 */
class Integrator {
    static final double THIRD = 1.0 / 3;
    static final double TWO_THIRDS = 2.0 / 3;

    /**
     * This much of step × decay is left out of the linear part, since the explicit method is stable up to 2.5. The
     * exponential stages lag behind a moving balance, and a tight loop's error would show that lag. An isolated state has
     * nothing left out: its steps are then exact, and not limited by its decay.
     */
    private static final double EXPLICIT = 2.4;

    /** Keeps that quotient finite for an idle lane, whose step is 0. */
    static final double IDLE = 1e-30;

    /** How much more than its size counts the amount by which a non-negative state went below zero. */
    static final double DEFICIT_WEIGHT = 100;

    // What is kept of each stiff state between stages.
    static final int DECAY = 0;
    static final int FIRST_RATE = 1;
    /** From the start of the step to the last stage. */
    static final int MOVED = 2;
    /** How the rate at the second stage differs from what the decay alone would have made of the first. */
    static final int SURPRISE = 3;

    static final int SCALE = 4;
    static final int KEPT = 5;

    final Workspace space;
    final int driven;
    final int states;
    final int[] stiff;
    /** For each stiff state, its {@link #EXPLICIT}. */
    final double[] explicit;

    final int[] nonNegative;
    /** The states before the step. */
    final double[] before;
    /** The rates at the start of the step, and after it the estimate of each state's error. */
    final double[] estimate;
    /** Infinite for a stiff state, whose error is counted apart. */
    final double[] scale;

    /** For each state, and the same in all lanes. */
    final double[] strictness;

    final double[] kept;
    private final double[] squares;

    Integrator(Model model, Workspace space) {
        this.space = space;
        driven = model.drivenStates();
        states = model.states.size();
        stiff = model.statesWhere(StateSpec::isStiff);
        nonNegative = model.statesWhere(state -> state.kind() == StateSpec.Kind.NON_NEGATIVE);
        explicit = Arrays.stream(stiff)
                .mapToDouble(i -> model.states.get(i).stiffness() == StateSpec.Stiffness.COUPLED ? EXPLICIT : 0)
                .toArray();
        before = Aligned.doubles(states, space.lanes);
        estimate = Aligned.doubles(states, space.lanes);
        scale = Aligned.doubles(states, space.lanes);
        kept = Aligned.doubles(stiff.length * KEPT, space.lanes);
        strictness = model.states.stream().mapToDouble(StateSpec::strictness).toArray();
        squares = new double[states];
    }

    void setScales(int lane, List<StateSpec> specs) {
        for (int state = 0; state < states; state++) {
            StateSpec spec = specs.get(state);
            boolean counted = spec.kind() != StateSpec.Kind.DRIVEN && !spec.isStiff();
            scale[state * space.lanes + lane] = counted ? spec.scale() : Double.POSITIVE_INFINITY;
        }
        for (int s = 0; s < stiff.length; s++) {
            kept[(s * KEPT + SCALE) * space.lanes + lane] = specs.get(stiff[s]).scale();
        }
    }

    /** From the rates at the start, moves the states a third of the way. */
    void first(double[] steps) {
        double h = steps[0] * THIRD;
        double perStep = 1 / (steps[0] + IDLE);
        double[] y = space.values;
        double[] rate = space.rates;
        System.arraycopy(y, 0, before, 0, states);
        System.arraycopy(rate, 0, estimate, 0, states);
        for (int i = 0; i < rate.length; i++) {
            y[i] += h * rate[i];
        }
        for (int s = 0; s < stiff.length; s++) {
            int i = stiff[s];
            int at = s * KEPT;
            double excess = space.decay[i] - perStep * explicit[s];
            double decay = (excess + Math.abs(excess)) * 0.5;
            double z = h * decay;
            double numerator = z * 0.5 + 1;
            double moved = h * rate[i] * numerator / (z * numerator + 1);
            kept[at + DECAY] = decay;
            kept[at + FIRST_RATE] = rate[i];
            kept[at + MOVED] = moved;
            y[i] = before[i] + moved;
        }
    }

    /** From the rates there, moves the states to two thirds of the way. */
    void second(double[] steps) {
        double h = steps[0] * TWO_THIRDS;
        double[] y = space.values;
        double[] rate = space.rates;
        double[] start = before;
        for (int i = 0; i < rate.length; i++) {
            y[i] = start[i] + h * rate[i];
        }
        for (int s = 0; s < stiff.length; s++) {
            int i = stiff[s];
            int at = s * KEPT;
            double z = h * kept[at + DECAY];
            double numerator = z * 0.5 + 1;
            double surprise = rate[i] - kept[at + FIRST_RATE] + kept[at + DECAY] * kept[at + MOVED];
            double moved = h * (numerator * kept[at + FIRST_RATE] + (z + 1) * surprise) / (z * numerator + 1);
            kept[at + SURPRISE] = surprise;
            kept[at + MOVED] = moved;
            y[i] = start[i] + moved;
        }
    }

    /** From the rates there, finishes the step, and gives the sum of the squared relative errors. */
    void third(double[] steps, double[] errors) {
        double h = steps[0];
        double sum = finishPlain(h * 0.25, h * 0.75);
        double[] y = space.values;
        for (int s = 0; s < stiff.length; s++) {
            int i = stiff[s];
            int at = s * KEPT;
            double z = h * kept[at + DECAY];
            double sixth = z * (1.0 / 6);
            double numerator = z * (sixth + 0.5) + 1;
            double damped = h / (z * numerator + 1);
            double share = (z * (sixth + THIRD) + 0.5) * damped * 1.5;
            double surprise = space.rates[i] - kept[at + FIRST_RATE] + kept[at + DECAY] * kept[at + MOVED];
            y[i] = before[i] + (numerator * damped * kept[at + FIRST_RATE] + share * surprise);
            estimate[i] = share * (surprise - kept[at + SURPRISE] * 2);
            double relative = estimate[i] / (Math.abs(before[i]) + kept[at + SCALE]);
            sum += relative * relative;
        }
        for (int i : nonNegative) {
            if (y[i] < 0) {
                double deficit = y[i] * DEFICIT_WEIGHT;
                sum += deficit * deficit;
                y[i] = 0;
            }
        }
        errors[0] = sum;
    }

    /** In separate short loops, which the compiler vectorises. */
    private double finishPlain(double quarter, double threeQuarters) {
        double[] y = space.values;
        double[] rate = space.rates;
        double[] start = before;
        double[] error = estimate;
        double[] work = squares;
        double[] size = scale;
        double[] times = strictness;
        for (int i = 0; i < rate.length; i++) {
            work[i] = threeQuarters * (rate[i] + error[i]) - (y[i] - start[i]) * 2.25;
        }
        for (int i = 0; i < rate.length; i++) {
            y[i] = start[i] + (quarter * error[i] + threeQuarters * rate[i]);
        }
        System.arraycopy(work, 0, error, 0, states);
        for (int i = 0; i < rate.length; i++) {
            double relative = work[i] * times[i] / (Math.abs(start[i]) + size[i]);
            work[i] = relative * relative;
        }
        double sum = 0;
        for (int i = driven; i < rate.length; i++) {
            sum += work[i];
        }
        return sum;
    }

    /** The state of a lane with the largest relative error in the last step; one that is not finite comes first. */
    int worstState(int lane, List<StateSpec> specs) {
        int worst = driven;
        double most = -1;
        for (int state = driven; state < states; state++) {
            int i = state * space.lanes + lane;
            if (!Double.isFinite(space.values[i])) {
                return state;
            }
            double error = Math.abs(estimate[i])
                    / (Math.abs(before[i]) + specs.get(state).scale());
            if (error > most && specs.get(state).kind() != StateSpec.Kind.DRIVEN) {
                most = error;
                worst = state;
            }
        }
        return worst;
    }
}
