package weir.internal.plants.stormwater;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import weir.internal.core.statistics.Distribution;
import weir.internal.core.statistics.Distribution.LogNormal;

/**
 * Three tests, at the 10 % level, of whether concentrations are log-normal. The corrections for estimated parameters
 * and their critical values are those of D'Agostino and Stephens (1986), recalled and checked by simulation only.
 */
final class Lognormality {
    private static final int MIN_VALUES = 8;
    private static final int MIN_FOR_CHI_SQUARE = 20;
    private static final double LEVEL = 0.10;
    private static final double TAIL = 1e-15;

    private Lognormality() {}

    /**
     * @param key its part of a metric's name
     * @param judged what is compared with {@code critical}: the corrected statistic, or a p-value
     */
    record Verdict(String key, String test, double statistic, double judged, double critical, boolean rejected) {}

    /** Those tests that there are enough values for; none if all the values are equal. */
    static List<Verdict> test(double[] values) {
        LogNormal fitted = RemovalFit.logNormal(values);
        if (values.length < MIN_VALUES || !(fitted.sigma() > 0)) {
            return List.of();
        }
        double[] u = Arrays.stream(values)
                .sorted()
                .map(value -> Distribution.phi((Math.log(value) - fitted.mu()) / fitted.sigma()))
                .map(p -> Math.max(TAIL, Math.min(1 - TAIL, p)))
                .toArray();
        return u.length < MIN_FOR_CHI_SQUARE
                ? List.of(kolmogorovSmirnov(u), andersonDarling(u))
                : List.of(kolmogorovSmirnov(u), andersonDarling(u), chiSquare(u));
    }

    private static Verdict kolmogorovSmirnov(double[] u) {
        double n = u.length;
        double d = 0;
        for (int i = 0; i < u.length; i++) {
            d = Math.max(d, Math.max((i + 1) / n - u[i], u[i] - i / n));
        }
        return above("ks", "Kolmogorov-Smirnov", d, d * (Math.sqrt(n) - 0.01 + 0.85 / Math.sqrt(n)), 0.819);
    }

    private static Verdict andersonDarling(double[] u) {
        double n = u.length;
        double sum = 0;
        for (int i = 0; i < u.length; i++) {
            sum += (2 * i + 1) * (Math.log(u[i]) + Math.log(1 - u[u.length - 1 - i]));
        }
        double a2 = -n - sum / n;
        return above("ad", "Anderson-Darling", a2, a2 * (1 + 0.75 / n + 2.25 / (n * n)), 0.631);
    }

    private static Verdict chiSquare(double[] u) {
        int[] counts = new int[Math.min(u.length / 5, (int) Math.ceil(2 * Math.pow(u.length, 0.4)))];
        for (double p : u) {
            counts[(int) (counts.length * p)]++;
        }
        double expected = u.length / (double) counts.length;
        double sum = Arrays.stream(counts)
                .mapToDouble(count -> (count - expected) * (count - expected) / expected)
                .sum();
        double p = 1 - new ChiSquaredDistribution(null, counts.length - 3).cumulativeProbability(sum);
        return new Verdict("chi2", "chi-square, " + counts.length + " classes", sum, p, LEVEL, p < LEVEL);
    }

    private static Verdict above(String key, String test, double statistic, double corrected, double critical) {
        return new Verdict(key, test, statistic, corrected, critical, corrected > critical);
    }
}
