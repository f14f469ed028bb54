package weir.internal.controllers.tuning;

import org.hipparchus.complex.Complex;

/**
 * A first-order or an integrating process with dead time: slope exp(-deadTime s) / (s + 1 / timeConstant).
 *
 * @param slope how fast the measurement starts to move, per day and per unit of output
 * @param timeConstant days; infinite for an integrating process
 * @param deadTime days
 */
public record ProcessModel(double slope, double timeConstant, double deadTime) implements FrequencyResponse {
    public static ProcessModel firstOrder(double gain, double timeConstant, double deadTime) {
        return new ProcessModel(gain / timeConstant, timeConstant, deadTime);
    }

    public static ProcessModel integrating(double slope, double deadTime) {
        return new ProcessModel(slope, Double.POSITIVE_INFINITY, deadTime);
    }

    public boolean integrates() {
        return Double.isInfinite(timeConstant);
    }

    /** The final change of the measurement per unit of output; infinite for an integrating process. */
    public double gain() {
        return slope * timeConstant;
    }

    /** The change of the measurement this long after a unit step. */
    public double step(double days) {
        double moving = Math.max(0, days - deadTime);
        return integrates() ? slope * moving : -gain() * Math.expm1(-moving / timeConstant);
    }

    @Override
    public Complex at(double omega) {
        return FrequencyResponse.delay(omega, deadTime).multiply(slope).divide(new Complex(1 / timeConstant, omega));
    }

    /**
     * Skogestad's SIMC rule for PI (J. Process Control 13, 2003, eqs. 23 and 24).
     *
     * @param closedLoop the time constant wanted of the closed loop; the rule's own choice is the dead time
     */
    public Gains simc(double closedLoop) {
        double horizon = closedLoop + deadTime;
        return Gains.pi(1 / (slope * horizon), Math.min(timeConstant, 4 * horizon));
    }

    /**
     * Lambda tuning for PI (Astrom and Hagglund, Advanced PID Control, 2006): the integral time cancels the lag or,
     * for an integrating process, both closed-loop poles lie at -1 / lambda.
     */
    public Gains lambda(double lambda) {
        double horizon = lambda + deadTime;
        if (integrates()) {
            return Gains.pi((lambda + horizon) / (slope * horizon * horizon), lambda + horizon);
        }
        return Gains.pi(1 / (slope * horizon), timeConstant);
    }
}
