package weir.internal.scenarios.influent.generate;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.random.RandomGenerator;

/**
 * A made-up snowmelt river: a first-order autoregression with the monthly statistics of the Cache la Poudre at Fort
 * Collins, 2007 to 2017 (measured by the city's water utility, published with Raseman et al. 2020). No value in it is a
 * measurement.
 */
final class SyntheticRiver {
    static final List<String> VARIABLES =
            List.of("alkalinity", "total_hardness", "pH", "temperature", "toc", "turbidity");

    private static final int TOC = 4;
    private static final int TURBIDITY = 5;

    /** By variable, January to December. Turbidity is its natural logarithm. */
    private static final double[][] MEANS = {
        {33.65, 34.65, 34.43, 31.74, 22.95, 15.44, 18.71, 21.66, 26.02, 29.10, 32.21, 34.41},
        {30.23, 30.64, 31.24, 31.34, 23.99, 14.63, 16.28, 18.83, 23.14, 25.49, 28.60, 31.02},
        {7.68, 7.68, 7.69, 7.64, 7.46, 7.28, 7.43, 7.52, 7.61, 7.70, 7.76, 7.75},
        {0.76, 1.07, 3.73, 7.72, 9.03, 11.23, 15.21, 16.25, 14.26, 8.33, 3.41, 1.24},
        {2.08, 2.03, 2.31, 4.93, 7.99, 7.05, 3.84, 3.04, 2.65, 2.78, 2.45, 2.23},
        {-0.06, -0.08, -0.04, 0.97, 2.25, 2.29, 1.15, 0.65, 0.36, 0.28, 0.14, -0.04}
    };

    private static final double[][] DEVIATIONS = {
        {4.09, 3.70, 3.81, 4.32, 5.39, 1.20, 2.18, 2.87, 5.07, 6.00, 6.33, 4.90},
        {5.53, 4.96, 5.20, 5.26, 5.70, 1.81, 2.25, 3.74, 6.03, 6.88, 7.45, 5.72},
        {0.15, 0.14, 0.15, 0.17, 0.16, 0.08, 0.11, 0.12, 0.18, 0.18, 0.14, 0.15},
        {0.41, 0.61, 1.37, 0.91, 0.75, 1.05, 1.28, 0.84, 1.34, 1.19, 0.73, 0.34},
        {0.31, 0.35, 0.48, 1.74, 1.14, 1.33, 0.87, 0.37, 0.42, 0.73, 0.55, 0.43},
        {0.66, 0.65, 0.71, 0.97, 0.66, 0.41, 0.64, 0.46, 0.28, 0.33, 0.38, 0.51}
    };

    /** Of the anomalies of all but turbidity. */
    private static final double[][] CORRELATION = {
        {1.00, 0.88, 0.67, 0.17, 0.03},
        {0.88, 1.00, 0.69, 0.11, 0.21},
        {0.67, 0.69, 1.00, 0.10, 0.15},
        {0.17, 0.11, 0.10, 1.00, -0.08},
        {0.03, 0.21, 0.15, -0.08, 1.00}
    };

    private static final double[] PERSISTENCE = {0.68, 0.76, 0.64, 0.42, 0.58};

    private SyntheticRiver() {}

    static CalendarSeries generate(int firstYear, int years, RandomGenerator random) {
        RealMatrix firstFactor = choleskyFactor(new double[PERSISTENCE.length]);
        RealMatrix laterFactor = choleskyFactor(PERSISTENCE);
        double[][] values = new double[VARIABLES.size()][12 * years];
        double[] anomalies = new double[PERSISTENCE.length];
        double[] draws = new double[PERSISTENCE.length];
        for (int step = 0; step < 12 * years; step++) {
            Arrays.setAll(draws, v -> random.nextGaussian());
            double[] shocks = (step == 0 ? firstFactor : laterFactor).operate(draws);
            for (int v = 0; v < anomalies.length; v++) {
                anomalies[v] = PERSISTENCE[v] * anomalies[v] + shocks[v];
                values[v][step] = Math.max(0, value(v, step, anomalies[v]));
            }
            double turbidityAnomaly = 0.52 * anomalies[TOC] + 0.85 * random.nextGaussian();
            values[TURBIDITY][step] = StrictMath.exp(value(TURBIDITY, step, turbidityAnomaly));
        }
        return CalendarSeries.of(AnnualCycle.MONTHS, firstYear, VARIABLES, values);
    }

    private static double value(int variable, int step, double anomaly) {
        return MEANS[variable][step % 12] + DEVIATIONS[variable][step % 12] * anomaly;
    }

    /** The Cholesky factor of the shocks that keep the correlations steady under this persistence. */
    private static RealMatrix choleskyFactor(double[] persistence) {
        double[][] covariance = new double[persistence.length][persistence.length];
        for (int i = 0; i < persistence.length; i++) {
            for (int j = 0; j < persistence.length; j++) {
                covariance[i][j] = CORRELATION[i][j] * (1 - persistence[i] * persistence[j]);
            }
        }
        return new CholeskyDecomposition(MatrixUtils.createRealMatrix(covariance)).getL();
    }
}
