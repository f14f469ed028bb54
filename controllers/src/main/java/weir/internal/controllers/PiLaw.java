package weir.internal.controllers;

import weir.internal.simulator.Equation;
import weir.internal.simulator.Frame;

/**
 * Proportional-integral control in ideal form, with back-calculation anti-windup (Åström and Hägglund):
 * u = clamp(K e + I), dI/dt = K e / Ti + (u - K e - I) / Tt. It is the commonest case of {@link PidLaw}, in
 * one equation for speed.
 */
final class PiLaw implements Equation {
    /** @param gain output per unit of error; negative where more output lowers the measurement */
    record Tuning(double gain, double integralDays, double trackingDays, double min, double max) {}

    record Slots(int setpoint, int measurement, int integral, int output) {}

    private final double gain;
    private final double perIntegralTime;
    private final double perTrackingTime;
    private final double min;
    private final double max;
    private final int setpoint;
    private final int measurement;
    private final int integral;
    private final int output;

    PiLaw(Tuning tuning, Slots slots) {
        gain = tuning.gain();
        perIntegralTime = 1 / tuning.integralDays();
        perTrackingTime = 1 / tuning.trackingDays();
        min = tuning.min();
        max = tuning.max();
        setpoint = slots.setpoint();
        measurement = slots.measurement();
        integral = slots.integral();
        output = slots.output();
    }

    @Override
    public void evaluate(Frame frame) {
        double proportional = gain * (frame.get(setpoint) - frame.get(measurement));
        double wanted = proportional + frame.get(integral);
        double limited = limit(wanted);
        frame.set(output, limited);
        frame.rate(integral, proportional * perIntegralTime + (limited - wanted) * perTrackingTime);
        frame.decay(integral, limited == wanted ? 0 : perTrackingTime);
    }

    private double limit(double wanted) {
        return wanted < min ? min : wanted > max ? max : wanted;
    }
}
