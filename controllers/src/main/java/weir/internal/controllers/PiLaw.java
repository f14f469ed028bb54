package weir.internal.controllers;

import java.util.List;
import weir.internal.simulator.Equation;
import weir.internal.simulator.Frame;
import weir.internal.simulator.Vectors;
import weir.internal.simulator.Wiring;
import weir.internal.simulator.Workspace;

/**
 * Proportional-integral control in ideal form, with back-calculation anti-windup (Åström and Hägglund):
 * u = clamp(K e + I), dI/dt = K e / Ti + (u - K e - I) / Tt. It is the commonest case of {@link PidLaw}, in
 * one equation for speed.
 */
final class PiLaw implements Equation {
    /** @param gain output per unit of error; negative where more output lowers the measurement */
    record Tuning(double gain, double integralDays, double trackingDays, double min, double max) {}

    /** @param feedback see {@link Wiring#feedback} */
    record Slots(int setpoint, int measurement, int integral, int output, int feedback) {}

    final Tuning tuning;
    final Slots slots;
    final double perIntegralTime;
    final double perTrackingTime;

    PiLaw(Tuning tuning, Slots slots) {
        this.tuning = tuning;
        this.slots = slots;
        perIntegralTime = 1 / tuning.integralDays();
        perTrackingTime = 1 / tuning.trackingDays();
    }

    @Override
    public void evaluate(Frame frame) {
        double proportional = tuning.gain() * (frame.get(slots.setpoint()) - frame.get(slots.measurement()));
        double wanted = proportional + frame.get(slots.integral());
        double limited = wanted < tuning.min() ? tuning.min() : tuning.max() < wanted ? tuning.max() : wanted;
        frame.set(slots.output(), limited);
        frame.set(slots.feedback(), limited == wanted ? tuning.gain() : 0);
        frame.rate(slots.integral(), proportional * perIntegralTime + (limited - wanted) * perTrackingTime);
        frame.decay(slots.integral(), limited == wanted ? 0 : perTrackingTime);
    }

    @Override
    public Object laneShape() {
        return slots;
    }

    @Override
    public Runnable inLanes(List<Equation> peers, Workspace space) {
        return Vectors.create(Runnable.class, PiLaw.class, "PiLanes", peers, space);
    }
}
