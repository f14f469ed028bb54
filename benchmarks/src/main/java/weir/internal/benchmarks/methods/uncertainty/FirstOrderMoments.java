package weir.internal.benchmarks.methods.uncertainty;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import weir.internal.core.statistics.Distribution;

/**
 * A result's first two moments, from its value and slopes at the means of independent inputs.
 *
 * @param shares for each input, its share of the variance
 */
record FirstOrderMoments(double mean, double sd, List<Double> shares) {
    /**
     * In standard deviations. A much smaller step would measure the error control of a plant's solver, and not its
     * slope.
     */
    private static final double STEP = 0.1;

    /** The points to run: the means, and then a step down and a step up in each input. */
    static double[][] design(List<Distribution> inputs) {
        double[][] rows = new double[1 + 2 * inputs.size()][];
        Arrays.setAll(
                rows, row -> inputs.stream().mapToDouble(Distribution::mean).toArray());
        for (int input = 0; input < inputs.size(); input++) {
            double step = step(inputs.get(input));
            rows[1 + 2 * input][input] -= step;
            rows[2 + 2 * input][input] += step;
        }
        return rows;
    }

    /** @param results one for each row of the {@link #design} */
    static FirstOrderMoments of(List<Distribution> inputs, double[] results) {
        double[] variances = new double[inputs.size()];
        for (int i = 0; i < variances.length; i++) {
            double step = step(inputs.get(i));
            double slope = step > 0 ? (results[2 + 2 * i] - results[1 + 2 * i]) / (2 * step) : 0;
            variances[i] = Math.pow(slope * inputs.get(i).sd(), 2);
        }
        double variance = DoubleStream.of(variances).sum();
        return new FirstOrderMoments(
                results[0],
                Math.sqrt(variance),
                DoubleStream.of(variances).mapToObj(part -> part / variance).toList());
    }

    /** A log-normal with these moments, which cannot go negative; a normal if the mean is not above 0. */
    Distribution distribution() {
        if (sd == 0) {
            return new Distribution.Fixed(mean);
        }
        return mean > 0 ? Distribution.LogNormal.matching(mean, sd) : new Distribution.Normal(mean, sd);
    }

    /** The probability of a result from {@code min} to {@code max}, either of which may be infinite. */
    double probability(double min, double max) {
        if (sd == 0) {
            return mean >= min && mean <= max ? 1 : 0;
        }
        return below(max) - below(min);
    }

    private double below(double value) {
        if (distribution() instanceof Distribution.LogNormal shape) {
            return value > 0 ? Distribution.phi((Math.log(value) - shape.mu()) / shape.sigma()) : 0;
        }
        return Distribution.phi((value - mean) / sd);
    }

    /** Shortened where a skewed input's mean lies close to the end of its range. */
    private static double step(Distribution input) {
        double room = Math.min(input.mean() - input.quantile(1e-9), input.quantile(1 - 1e-9) - input.mean());
        return Math.max(0, Math.min(STEP * input.sd(), room / 2));
    }
}
