package weir.internal.controllers.tuning;

import org.hipparchus.complex.Complex;

/**
 * A PID in ideal form: gain (1 + 1 / (integralTime s) + derivativeTime s / (1 + derivativeTime s / filter)).
 *
 * @param gain output per unit of error; negative when more output lowers the measurement
 * @param integralTime days; infinite for none
 * @param derivativeTime days; 0 for none
 * @param filter the derivative time over the time constant of its filter
 */
public record Gains(double gain, double integralTime, double derivativeTime, double filter)
        implements FrequencyResponse {
    public static final double USUAL_FILTER = 10;

    public static Gains pi(double gain, double integralTime) {
        return new Gains(gain, integralTime, 0, USUAL_FILTER);
    }

    /** The integral gain of the parallel form, per day. */
    public double ki() {
        return gain / integralTime;
    }

    /** The derivative gain of the parallel form, in days. */
    public double kd() {
        return gain * derivativeTime;
    }

    /** The law as it runs once a period: a forward difference for the integral, and a backward one for the derivative. */
    public FrequencyResponse sampled(double periodDays) {
        return omega -> {
            Complex back = FrequencyResponse.delay(omega, periodDays);
            Complex difference = Complex.ONE.subtract(back).divide(periodDays);
            Complex derivative = difference
                    .multiply(kd())
                    .divide(difference.multiply(derivativeTime / filter).add(1));
            return back.multiply(ki()).divide(difference).add(derivative).add(gain);
        };
    }

    @Override
    public Complex at(double omega) {
        Complex derivative = new Complex(0, kd() * omega).divide(new Complex(1, omega * derivativeTime / filter));
        return derivative.add(new Complex(gain, -ki() / omega));
    }
}
