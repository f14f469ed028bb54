package weir.internal.plants.stormwater;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import weir.internal.core.statistics.Distribution;
import weir.internal.core.statistics.Distribution.LogNormal;
import weir.internal.core.statistics.Quantiles;
import weir.internal.core.statistics.Sampling;

/**
 * A method that takes an {@link EventModel} with uncertain inputs, and gives the distribution of its effluent.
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

    EffluentDistribution through(EventModel event) {
        if (event.isCertain()) {
            return new EffluentDistribution.Certain(event.outflow(event.inflow().mean(), event.exponentAt(0)));
        }
        return switch (method) {
            case EXACT -> exact(event);
            case FOSM -> linearised(event);
            case LATIN_HYPERCUBE -> sampled(event);
        };
    }

    private static EffluentDistribution exact(EventModel event) {
        if (event.inflow() instanceof LogNormal inflow && inflow.sigma() > 0) {
            return new UncertainInflow(event, inflow, 0);
        }
        return event.inflow() instanceof Distribution.ShiftedLogNormal inflow
                        && inflow.base().sigma() > 0
                ? new UncertainInflow(event, inflow.base(), inflow.shift())
                : new KnownInflow(event, event.moments());
    }

    /** The model's tangent at the mean inputs gives two moments, and the effluent is taken as log-normal with those. */
    private static EffluentDistribution linearised(EventModel event) {
        Distribution inflow = event.inflow();
        double r = event.exponent().mean();
        double mean = event.outflow(inflow.mean(), r);
        double sd = Math.exp(-r)
                * Math.hypot(
                        inflow.sd(),
                        (inflow.mean() - event.cStar()) * event.exponent().sd());
        LogNormal matched = LogNormal.matching(mean, sd);
        return matched.sigma() > 0 ? new Matched(matched) : new EffluentDistribution.Certain(mean);
    }

    private EffluentDistribution sampled(EventModel event) {
        double[] outflows = Arrays.stream(
                        Sampling.LATIN_HYPERCUBE.draw(List.of(event.inflow(), event.exponent()), samples, seed))
                .mapToDouble(sample -> event.outflow(sample[0], sample[1]))
                .toArray();
        return new Sampled(
                Quantiles.of(outflows),
                new EventModel.Moments(StatUtils.mean(outflows), Math.sqrt(StatUtils.variance(outflows))));
    }

    private record Matched(LogNormal solids) implements EffluentDistribution {
        @Override
        public EventModel.Moments moments() {
            return new EventModel.Moments(solids.mean(), solids.sd());
        }

        @Override
        public double probability(double limit) {
            return limit > 0 ? NormalGrid.probability(score(limit)) : 0;
        }

        @Override
        public double density(double at) {
            return at > 0 ? NormalGrid.density(score(at)) / (at * solids.sigma()) : 0;
        }

        @Override
        public double quantile(double p) {
            return solids.quantile(p);
        }

        private double score(double at) {
            return (Math.log(at) - solids.mu()) / solids.sigma();
        }
    }

    private record Sampled(Quantiles sample, EventModel.Moments moments) implements EffluentDistribution {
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
