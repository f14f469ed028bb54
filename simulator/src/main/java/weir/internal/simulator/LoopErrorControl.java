package weir.internal.simulator;

import java.util.List;

/**
 * Holds the error of each {@link Wiring#watch watched} state to a share of how far it usually is from its reference. A
 * tight loop keeps its signal closer to the setpoint than the ordinary tolerance can see, and its ISE would otherwise
 * be that of the integrator's own ringing.
 */
final class LoopErrorControl {
    /** A deviation may have this many times the relative error of a state. */
    private static final double LENIENCE = 14;

    /** The share of a state's size below which a deviation is nothing. */
    private static final double FLOOR = 1e-7;

    /** The usual deviation is a running mean with a time constant of three hours. */
    private static final double FORGETTING_PER_DAY = 8;

    private final Model.Watch[] watches;
    private final double[] usual;

    LoopErrorControl(List<Model.Watch> watches) {
        this.watches = watches.toArray(Model.Watch[]::new);
        usual = new double[watches.size()];
    }

    LoopErrorControl(LoopErrorControl other) {
        watches = other.watches;
        usual = other.usual.clone();
    }

    /** What the step just taken adds to the sum of squared relative errors. */
    double squaredError(Frame frame, double[] estimate) {
        double sum = 0;
        for (int i = 0; i < watches.length; i++) {
            int state = watches[i].state();
            double deviation = Math.abs(frame.get(state) - frame.get(watches[i].reference()));
            double size = usual[i] + deviation + FLOOR * (1 + Math.abs(frame.get(state)));
            double relative = estimate[frame.index(state)] / (LENIENCE * size);
            sum += relative * relative;
        }
        return sum;
    }

    void update(Frame frame, double stepDays) {
        double weight = stepDays * FORGETTING_PER_DAY < 1 ? stepDays * FORGETTING_PER_DAY : 1;
        for (int i = 0; i < watches.length; i++) {
            usual[i] +=
                    weight * (Math.abs(frame.get(watches[i].state()) - frame.get(watches[i].reference())) - usual[i]);
        }
    }
}
