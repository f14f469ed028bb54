package weir.internal.plants.stormwater;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import weir.internal.simulator.sampling.Distribution;
import weir.internal.simulator.sampling.Distribution.LogNormal;
import weir.internal.simulator.sampling.Quantiles;
import weir.internal.simulator.sampling.Sampling;

/**
 * A way to carry the uncertainty of a passage to its effluent.
 *
 * @param samples of a Latin hypercube, as is the seed
 */
record Propagation(Method method, int samples, long seed) {
    static final Propagation EXACT = new Propagation(Method.EXACT, 0, 0);

    enum Method {
        EXACT("exact", "derived distribution"),
        FOSM("fosm", "first-order second moment"),
        LATIN_HYPERCUBE("latin-hypercube", "Latin hypercube");

        final String word;
        final String title;

        Method(String word, String title) {
            this.word = word;
            this.title = title;
        }

        static Method named(String word) {
            return Stream.of(values())
                    .filter(one -> one.word.equals(word))
                    .findFirst()
                    .orElseThrow();
        }
    }

    Propagation by(Method other) {
        return new Propagation(other, samples, seed);
    }

    Effluent through(Passage passage) {
        if (passage.isCertain()) {
            return new Effluent.Certain(passage.outflow(passage.inflow().mean(), passage.exponentAt(0)));
        }
        return switch (method) {
            case EXACT ->
                passage.inflow() instanceof LogNormal inflow && inflow.sigma() > 0
                        ? new UncertainInflow(passage, inflow)
                        : new KnownInflow(passage, passage.moments());
            case FOSM -> linearised(passage);
            case LATIN_HYPERCUBE -> sampled(passage);
        };
    }

    /** The model's tangent at the mean inputs gives two moments, and the effluent is taken as log-normal with those. */
    private static Effluent linearised(Passage passage) {
        Distribution inflow = passage.inflow();
        double r = passage.exponent().mean();
        double mean = passage.outflow(inflow.mean(), r);
        double sd = Math.exp(-r)
                * Math.hypot(
                        inflow.sd(),
                        (inflow.mean() - passage.cStar()) * passage.exponent().sd());
        LogNormal matched = LogNormal.matching(mean, sd);
        return matched.sigma() > 0 ? new Matched(matched) : new Effluent.Certain(mean);
    }

    private Effluent sampled(Passage passage) {
        double[] outflows = Arrays.stream(
                        Sampling.LATIN_HYPERCUBE.draw(List.of(passage.inflow(), passage.exponent()), samples, seed))
                .mapToDouble(sample -> passage.outflow(sample[0], sample[1]))
                .toArray();
        return new Sampled(
                Quantiles.of(outflows),
                new Passage.Moments(StatUtils.mean(outflows), Math.sqrt(StatUtils.variance(outflows))));
    }

    private record Matched(LogNormal solids) implements Effluent {
        @Override
        public Passage.Moments moments() {
            return new Passage.Moments(solids.mean(), solids.sd());
        }

        @Override
        public double probability(double limit) {
            return limit > 0 ? Gauss.probability(score(limit)) : 0;
        }

        @Override
        public double density(double at) {
            return at > 0 ? Gauss.density(score(at)) / (at * solids.sigma()) : 0;
        }

        @Override
        public double quantile(double p) {
            return solids.quantile(p);
        }

        private double score(double at) {
            return (Math.log(at) - solids.mu()) / solids.sigma();
        }
    }

    private record Sampled(Quantiles sample, Passage.Moments moments) implements Effluent {
        @Override
        public double probability(double solids) {
            return sample.shareUpTo(solids);
        }

        @Override
        public double quantile(double p) {
            return sample.at(p);
        }
    }
}
