package weir.internal.benchmarks.methods.calibration;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.RealMatrix;

/** The standard errors and correlations of fitted parameters, from the Jacobian of the residuals at the fit. */
final class ParameterPrecision {
    /** Keeps the matrix invertible when two parameters do exactly the same. */
    private static final double RIDGE = 1e-10;

    private final double[] norms;
    private final RealMatrix inverse;
    private final double variance;

    /** @param variance of a residual */
    ParameterPrecision(RealMatrix slopes, double variance) {
        this.variance = variance;
        RealMatrix products = slopes.transposeMultiply(slopes);
        norms = IntStream.range(0, products.getRowDimension())
                .mapToDouble(i -> Math.sqrt(products.getEntry(i, i)))
                .toArray();
        for (int i = 0; i < norms.length; i++) {
            for (int j = 0; j < norms.length; j++) {
                double scale = norms[i] * norms[j];
                products.setEntry(i, j, i == j ? 1 + RIDGE : scale > 0 ? products.getEntry(i, j) / scale : 0);
            }
        }
        inverse = new LUDecomposition(products, 0).getSolver().getInverse();
    }

    /**
     * By how much runs of errors with the same sign raise the variance of what is fitted to them: (1 + r) / (1 - r) for
     * a lag-one correlation r, and 1 if r could be chance.
     */
    static double persistence(double[] errors) {
        double squares = Arrays.stream(errors).map(error -> error * error).sum();
        double r = IntStream.range(1, errors.length)
                        .mapToDouble(i -> errors[i] * errors[i - 1])
                        .sum()
                / squares;
        return r > 2 / Math.sqrt(errors.length) ? Math.min(errors.length, (1 + r) / (1 - r)) : 1;
    }

    /** In the parameter's own scale; infinite if it has no effect. */
    double standardError(int parameter) {
        return norms[parameter] > 0
                ? Math.sqrt(variance * inflation(parameter)) / norms[parameter]
                : Double.POSITIVE_INFINITY;
    }

    /** The variance inflation factor: how much less certain it is for the others being free too. */
    double inflation(int parameter) {
        return inverse.getEntry(parameter, parameter);
    }

    double correlation(int one, int other) {
        return inverse.getEntry(one, other) / Math.sqrt(inflation(one) * inflation(other));
    }
}
