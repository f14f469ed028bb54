package weir.internal.controllers.tuning;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;

/**
 * Takes the frequency response of a stable or integrating process, and gives the stability margins of a PID on it. The
 * response is tabulated once, for any number of controllers.
 */
public final class Nyquist {
    private static final int POINTS_PER_DECADE = 200;

    private final double[] omega;
    private final Complex[] process;
    private final double periodDays;

    /** The frequencies, in rad/d, must reach from well below the loop's crossover to well above it. */
    public Nyquist(FrequencyResponse response, double lowest, double highest) {
        this(response, lowest, highest, 0);
    }

    /** @param periodDays that of the controllers, 0 if they are continuous; the response must include their hold */
    public Nyquist(FrequencyResponse response, double lowest, double highest, double periodDays) {
        this.periodDays = periodDays;
        int steps = (int) Math.ceil(POINTS_PER_DECADE * Math.log10(highest / lowest));
        omega = IntStream.rangeClosed(0, steps)
                .mapToDouble(i -> lowest * Math.pow(highest / lowest, i / (double) steps))
                .toArray();
        process = Arrays.stream(omega).mapToObj(response::at).toArray(Complex[]::new);
    }

    /** In rad/d. */
    public double[] frequencies() {
        return omega.clone();
    }

    /** |1 / (1 + L)| at each frequency: what the loop multiplies a disturbance by. */
    public double[] sensitivity(Gains gains) {
        return IntStream.range(0, omega.length)
                .mapToDouble(i -> 1 / loop(gains, i).add(1).norm())
                .toArray();
    }

    public StabilityMargins margins(Gains gains) {
        double gainMargin = Double.POSITIVE_INFINITY;
        double phaseMargin = Double.NaN;
        double nearest = 1; // where every real loop ends, at high frequency
        Complex before = loop(gains, 0);
        // With the right sign, the phase starts between 0 and -180 degrees, give or take a little lead.
        double winding = before.add(1).getArgument();
        winding -= winding > Math.PI / 4 ? 2 * Math.PI : 0;
        for (int i = 1; i < omega.length; i++) {
            Complex here = loop(gains, i);
            nearest = Math.min(nearest, here.add(1).norm());
            winding += here.add(1).divide(before.add(1)).getArgument();
            if (before.getImaginary() < 0 && here.getImaginary() >= 0) {
                double real = between(before, here, Complex::getImaginary).getReal();
                gainMargin = real < 0 ? Math.min(gainMargin, -1 / real) : gainMargin;
            }
            if (before.norm() > 1 && here.norm() <= 1) {
                double angle = Math.toDegrees(
                        between(before, here, z -> z.norm() - 1).negate().getArgument());
                phaseMargin = angle > phaseMargin ? phaseMargin : angle;
            }
            before = here;
        }
        if (periodDays > 0 && before.getReal() < 0) { // at half the sampling rate, the curve ends on the real axis
            gainMargin = Math.min(gainMargin, -1 / before.getReal());
        }
        boolean opposes = gains.gain() * (process[0].getReal() - process[0].getImaginary()) > 0;
        boolean stable = opposes && Math.abs(winding) < Math.PI && before.getReal() > -1;
        return new StabilityMargins(gainMargin, phaseMargin, stable ? 1 / nearest : Double.POSITIVE_INFINITY);
    }

    private Complex loop(Gains gains, int point) {
        FrequencyResponse law = periodDays > 0 ? gains.sampled(periodDays) : gains;
        return law.at(omega[point]).multiply(process[point]);
    }

    /** The point on the line from one to the other at which {@code measure} is zero. */
    private static Complex between(Complex one, Complex other, ToDoubleFunction<Complex> measure) {
        double share = measure.applyAsDouble(one) / (measure.applyAsDouble(one) - measure.applyAsDouble(other));
        return one.add(other.subtract(one).multiply(share));
    }
}
