package weir.internal.benchmarks.methods.uncertainty;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.StatUtils;
import weir.internal.core.settings.Formatting;
import weir.internal.core.statistics.Distribution;
import weir.internal.core.statistics.Quantiles;
import weir.internal.simulator.results.Metrics;
import weir.internal.simulator.results.Scorecard;

/**
 * The distribution of one metric.
 *
 * @param quantiles one for each of {@link #BANDS}
 * @param curve its value at any probability
 */
record MetricDistribution(
        Metrics.Metric metric,
        SampleEstimate mean,
        double sd,
        List<SampleEstimate> quantiles,
        DoubleUnaryOperator curve) {
    /** The median, and the ends of the 50 % and 95 % bands. */
    static final List<Double> BANDS = List.of(0.025, 0.25, 0.5, 0.75, 0.975);

    /** From the samples in which it is defined; empty if there are none. */
    static Optional<MetricDistribution> sampled(Metrics.Metric metric, double[] samples) {
        double[] values = DoubleStream.of(samples).filter(Double::isFinite).toArray();
        if (values.length == 0) {
            return Optional.empty();
        }
        Quantiles sorted = Quantiles.of(values);
        return Optional.of(new MetricDistribution(
                metric,
                SampleEstimate.mean(values),
                sorted.at(0) == sorted.at(1) ? 0 : Math.sqrt(StatUtils.variance(values)),
                BANDS.stream()
                        .map(p -> SampleEstimate.quantile(sorted, values.length, p))
                        .toList(),
                sorted::at));
    }

    static MetricDistribution assumed(Metrics.Metric metric, FirstOrderMoments moments) {
        Distribution shape = moments.distribution();
        return new MetricDistribution(
                metric,
                SampleEstimate.withoutInterval(moments.mean()),
                moments.sd(),
                BANDS.stream()
                        .map(p -> SampleEstimate.withoutInterval(shape.quantile(p)))
                        .toList(),
                shape::quantile);
    }

    MetricDistribution withoutIntervals() {
        return new MetricDistribution(
                metric,
                SampleEstimate.withoutInterval(mean.value()),
                sd,
                quantiles.stream()
                        .map(one -> SampleEstimate.withoutInterval(one.value()))
                        .toList(),
                curve);
    }

    /** The name of one of a metric's figures in the result. */
    static String name(String metric, String figure) {
        return "uncertainty." + metric + "." + figure;
    }

    void score(Scorecard card) {
        mean.score(card, name(metric.name(), "mean"), metric.unit(), "its expected value");
        card.put(name(metric.name(), "sd"), metric.unit(), "its standard deviation", sd);
        for (int i = 0; i < BANDS.size(); i++) {
            String percent = Formatting.number(100 * BANDS.get(i));
            quantiles
                    .get(i)
                    .score(
                            card,
                            name(metric.name(), "p" + percent.replace('.', '_')),
                            metric.unit(),
                            "not exceeded with a probability of " + percent + " %");
        }
    }
}
