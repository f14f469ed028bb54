package weir.internal.core.statistics;

import org.apache.commons.math3.distribution.BetaDistribution;
import org.apache.commons.math3.distribution.TriangularDistribution;
import org.apache.commons.math3.special.Erf;
import weir.internal.core.settings.Formatting;

/** The distribution of one uncertain number. {@link Distributions} reads it from a scenario. */
public sealed interface Distribution {
    /** The value that is not exceeded with probability {@code p}, which lies strictly between 0 and 1. */
    double quantile(double p);

    double mean();

    /** The standard deviation. */
    double sd();

    /** Its family and parameters, for a report. */
    String describe();

    /** The quantile of the standard normal distribution. */
    static double z(double p) {
        return Math.sqrt(2) * Erf.erfInv(2 * p - 1);
    }

    /** The distribution function of the standard normal distribution. */
    static double phi(double z) {
        return Erf.erfc(-z / Math.sqrt(2)) / 2;
    }

    /** What any family becomes when it has no spread. */
    record Fixed(double mean) implements Distribution {
        @Override
        public double quantile(double p) {
            return mean;
        }

        @Override
        public double sd() {
            return 0;
        }

        @Override
        public String describe() {
            return "fixed at " + Formatting.number(mean);
        }
    }

    record Normal(double mean, double sd) implements Distribution {
        @Override
        public double quantile(double p) {
            return mean + sd * z(p);
        }

        @Override
        public String describe() {
            return "normal, mean " + Formatting.number(mean) + ", sd " + Formatting.number(sd);
        }
    }

    /** The natural logarithm is normal, with mean {@code mu} and standard deviation {@code sigma}. */
    record LogNormal(double mu, double sigma) implements Distribution {
        /** The one with these two moments. */
        public static LogNormal matching(double mean, double sd) {
            double variance = Math.log1p(sd * sd / (mean * mean));
            return new LogNormal(Math.log(mean) - variance / 2, Math.sqrt(variance));
        }

        @Override
        public double quantile(double p) {
            return Math.exp(mu + sigma * z(p));
        }

        @Override
        public double mean() {
            return Math.exp(mu + sigma * sigma / 2);
        }

        @Override
        public double sd() {
            return mean() * Math.sqrt(Math.expm1(sigma * sigma));
        }

        @Override
        public String describe() {
            return "log-normal, median " + Formatting.number(Math.exp(mu), 4) + ", sigma "
                    + Formatting.number(sigma, 4);
        }
    }

    record Uniform(double min, double max) implements Distribution {
        @Override
        public double quantile(double p) {
            return min + p * (max - min);
        }

        @Override
        public double mean() {
            return (min + max) / 2;
        }

        @Override
        public double sd() {
            return (max - min) / Math.sqrt(12);
        }

        @Override
        public String describe() {
            return "uniform from " + Formatting.number(min) + " to " + Formatting.number(max);
        }
    }

    record Triangular(double min, double mode, double max) implements Distribution {
        @Override
        public double quantile(double p) {
            return library().inverseCumulativeProbability(p);
        }

        @Override
        public double mean() {
            return (min + mode + max) / 3;
        }

        @Override
        public double sd() {
            return Math.sqrt(library().getNumericalVariance());
        }

        @Override
        public String describe() {
            return "triangular from " + Formatting.number(min) + " to " + Formatting.number(max) + ", mode "
                    + Formatting.number(mode);
        }

        /** With no random generator, which takes longer to seed than a quantile takes to find. */
        private TriangularDistribution library() {
            return new TriangularDistribution(null, min, mode, max);
        }
    }

    /** A beta distribution with the shapes {@code a} and {@code b}, stretched from {@code min} to {@code max}. */
    record Beta(double a, double b, double min, double max) implements Distribution {
        private static final double QUANTILE_ACCURACY = 1e-13;

        @Override
        public double quantile(double p) {
            double share = new BetaDistribution(null, a, b, QUANTILE_ACCURACY).inverseCumulativeProbability(p);
            return Math.min(max, min + (max - min) * share); // rounding must not carry a sample past the bound
        }

        @Override
        public double mean() {
            return min + (max - min) * a / (a + b);
        }

        @Override
        public double sd() {
            return (max - min) / (a + b) * Math.sqrt(a * b / (a + b + 1));
        }

        @Override
        public String describe() {
            return "beta from " + Formatting.number(min) + " to " + Formatting.number(max) + ", mean "
                    + Formatting.number(mean()) + ", sd " + Formatting.number(sd(), 4);
        }
    }

    /** A log-normal with a constant added. */
    record ShiftedLogNormal(LogNormal base, double shift) implements Distribution {
        @Override
        public double quantile(double p) {
            return base.quantile(p) + shift;
        }

        @Override
        public double mean() {
            return base.mean() + shift;
        }

        @Override
        public double sd() {
            return base.sd();
        }

        @Override
        public String describe() {
            return base.describe() + (shift < 0 ? ", less " : ", plus ") + Formatting.number(Math.abs(shift));
        }
    }
}
