package weir.internal.benchmarks.methods.calibration;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.hipparchus.exception.MathIllegalStateException;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LeastSquaresBuilder;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LevenbergMarquardtOptimizer;
import org.hipparchus.optim.nonlinear.vector.leastsquares.ValueAndJacobianFunction;
import org.hipparchus.util.Pair;

/**
 * Least squares in the unit cube, by Hipparchus's Levenberg-Marquardt with a Jacobian from central differences. Given
 * the residuals as a function and a start, it finds the point with the least sum of squares.
 */
final class BoundedFit implements ValueAndJacobianFunction {
    /** Stands for the residuals of a point that cannot be evaluated, so that the search rejects the step. */
    private static final double FAILURE_RESIDUAL = 1e12;

    private final Function<List<double[]>, List<Optional<double[]>>> residuals;
    private final UnaryOperator<double[]> steps;
    private final int count;
    private double[] best;
    private double leastCost = Double.POSITIVE_INFINITY;

    /**
     * @param residuals {@code count} of them at each of several points; empty where they cannot be had
     * @param steps of the differences at a point
     */
    BoundedFit(
            Function<List<double[]>, List<Optional<double[]>>> residuals,
            int count,
            UnaryOperator<double[]> steps,
            double[] start) {
        this.residuals = residuals;
        this.count = count;
        this.steps = steps;
        best = start;
    }

    /** Returns whether it converged. Either way {@link #best} is the best point tried. */
    boolean search(int iterations) {
        try {
            new LevenbergMarquardtOptimizer()
                    .withInitialStepBoundFactor(0.5)
                    // Scaled squares add up to about their count, and a change of 0.05 is far inside the error bars.
                    .withCostRelativeTolerance(Math.min(1e-3, 0.05 / count))
                    .withParameterRelativeTolerance(1e-5)
                    .optimize(new LeastSquaresBuilder()
                            .model(this)
                            .target(new double[count])
                            .start(best)
                            .parameterValidator(point -> point.map(share -> Math.max(0, Math.min(1, share))))
                            .lazyEvaluation(true)
                            .maxIterations(iterations)
                            .maxEvaluations(10 * iterations)
                            .build());
            return true;
        } catch (MathIllegalStateException e) {
            return false;
        }
    }

    double[] best() {
        return best;
    }

    @Override
    public RealVector computeValue(double[] point) {
        RealVector values = residuals
                .apply(List.of(point))
                .get(0)
                .map(ArrayRealVector::new)
                .orElse(new ArrayRealVector(count, FAILURE_RESIDUAL));
        if (values.getNorm() < leastCost) {
            leastCost = values.getNorm();
            best = point.clone();
        }
        return values;
    }

    /** A parameter that would leave its bound gets a slope of 0, so that the others move as if it were fixed. */
    @Override
    public RealMatrix computeJacobian(double[] point) {
        RealMatrix slopes = slopes(point);
        RealVector gradient = slopes.preMultiply(computeValue(point));
        for (int i = 0; i < point.length; i++) {
            if ((point[i] == 0 && gradient.getEntry(i) > 0) || (point[i] == 1 && gradient.getEntry(i) < 0)) {
                slopes.setColumn(i, new double[count]);
            }
        }
        return slopes;
    }

    @Override
    public Pair<RealVector, RealMatrix> value(RealVector point) {
        return new Pair<>(computeValue(point.toArray()), computeJacobian(point.toArray()));
    }

    /** One-sided at a bound, and where one side cannot be evaluated. */
    RealMatrix slopes(double[] point) {
        double[] step = steps.apply(point);
        List<double[]> points = new ArrayList<>(List.of(point));
        for (int i = 0; i < 2 * point.length; i++) {
            double[] moved = point.clone();
            moved[i / 2] =
                    i % 2 == 0 ? Math.max(0, point[i / 2] - step[i / 2]) : Math.min(1, point[i / 2] + step[i / 2]);
            points.add(moved);
        }
        List<Optional<double[]>> values = residuals.apply(points);
        RealMatrix slopes = new Array2DRowRealMatrix(count, point.length);
        for (int i = 0; i < point.length; i++) {
            int below = values.get(2 * i + 1).isPresent() ? 2 * i + 1 : 0;
            int above = values.get(2 * i + 2).isPresent() ? 2 * i + 2 : 0;
            double distance = points.get(above)[i] - points.get(below)[i];
            if (distance > 0 && values.get(0).isPresent()) {
                slopes.setColumnVector(
                        i,
                        new ArrayRealVector(values.get(above).orElseThrow())
                                .subtract(new ArrayRealVector(values.get(below).orElseThrow()))
                                .mapDivide(distance));
            }
        }
        return slopes;
    }
}
