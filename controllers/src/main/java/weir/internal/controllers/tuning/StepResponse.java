package weir.internal.controllers.tuning;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import org.hipparchus.complex.Complex;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.univariate.BrentOptimizer;
import org.hipparchus.optim.univariate.SearchInterval;
import org.hipparchus.optim.univariate.UnivariateObjectiveFunction;

/** How a measurement moved after a unit step of the output at time 0, with straight lines between its points. */
public final class StepResponse {
    /** A record shorter than this share of the time constant cannot tell a lag from an integrator. */
    private static final double MIN_RECORD_SHARE = 0.25;

    private final double[] days;
    private final double[] change;

    /** @param days rising from 0, where {@code change} is 0 too */
    public StepResponse(double[] days, double[] change) {
        if (days.length < 4 || days.length != change.length || days[0] != 0) {
            throw new IllegalArgumentException("a step response needs at least four points, from time 0");
        }
        this.days = days.clone();
        this.change = change.clone();
    }

    public double[] days() {
        return days.clone();
    }

    public double[] change() {
        return change.clone();
    }

    public double length() {
        return days[days.length - 1];
    }

    /** The model with the least squared error at the points. */
    public ProcessModel fit() {
        ProcessModel lag = withBestDeadTime(deadTime -> {
            DoubleFunction<ProcessModel> byLogLag = log -> scaled(Math.exp(log), deadTime);
            return best(byLogLag, Math.log(days[1] / 4), Math.log(100 * length()));
        });
        return length() > MIN_RECORD_SHARE * lag.timeConstant()
                ? lag
                : withBestDeadTime(deadTime -> scaled(Double.POSITIVE_INFINITY, deadTime));
    }

    /** A model's root-mean-square error, as a share of the largest change. */
    public double misfit(ProcessModel model) {
        return Math.sqrt(squaredError(model) / days.length) / largestChange();
    }

    public double largestChange() {
        return Arrays.stream(change).map(Math::abs).max().orElse(0);
    }

    /**
     * The Fourier transform of this record's slope, which assumes no model. Past the record's end the measurement is
     * taken to level off with the time constant of {@code tail}.
     */
    public FrequencyResponse spectrum(ProcessModel tail) {
        int last = days.length - 1;
        double lastSlope = (change[last] - change[last - 1]) / (days[last] - days[last - 1]);
        ProcessModel rest = new ProcessModel(lastSlope, tail.timeConstant(), length());
        return omega -> {
            double real = 0;
            double imaginary = 0;
            for (int i = 1; i < days.length; i++) {
                double half = omega * (days[i] - days[i - 1]) / 2;
                double size = (change[i] - change[i - 1]) * Math.sin(half) / half;
                real += size * Math.cos(omega * days[i] - half);
                imaginary -= size * Math.sin(omega * days[i] - half);
            }
            return new Complex(real, imaginary).add(rest.at(omega));
        };
    }

    /** The dead time ends before the measurement has gone half its way. */
    private ProcessModel withBestDeadTime(DoubleFunction<ProcessModel> byDeadTime) {
        double half = largestChange() / 2;
        int halfWay = 1;
        while (Math.abs(change[halfWay]) < half) {
            halfWay++;
        }
        return best(byDeadTime, 0, days[halfWay]);
    }

    private ProcessModel best(DoubleFunction<ProcessModel> family, double low, double high) {
        return family.apply(new BrentOptimizer(1e-8, 1e-7 * (high - low))
                .optimize(
                        MaxEval.unlimited(),
                        new UnivariateObjectiveFunction(x -> squaredError(family.apply(x))),
                        GoalType.MINIMIZE,
                        new SearchInterval(low, high))
                .getPoint());
    }

    /** The response is linear in the slope, so the best slope has a closed form. */
    private ProcessModel scaled(double timeConstant, double deadTime) {
        ProcessModel unit = new ProcessModel(1, timeConstant, deadTime);
        double product = 0;
        double square = 0;
        for (int i = 0; i < days.length; i++) {
            double shape = unit.step(days[i]);
            product += shape * change[i];
            square += shape * shape;
        }
        return new ProcessModel(square > 0 ? product / square : 0, timeConstant, deadTime);
    }

    private double squaredError(ProcessModel model) {
        double sum = 0;
        for (int i = 0; i < days.length; i++) {
            double error = model.step(days[i]) - change[i];
            sum += error * error;
        }
        return sum;
    }
}
