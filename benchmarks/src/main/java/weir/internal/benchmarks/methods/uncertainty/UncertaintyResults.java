package weir.internal.benchmarks.methods.uncertainty;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import weir.internal.benchmarks.study.MetricBound;
import weir.internal.benchmarks.study.Requirement;
import weir.internal.benchmarks.study.StudyResultBuilder;
import weir.internal.core.report.Chart;
import weir.internal.core.report.Element;
import weir.internal.core.report.Section;
import weir.internal.core.report.Table;
import weir.internal.core.statistics.SpearHornberger;
import weir.internal.simulator.results.Metrics;
import weir.internal.simulator.results.Scorecard;

/** Gathers the figures of an uncertainty study as metrics and as sections, by whichever method they were found. */
final class UncertaintyResults {
    private static final double MAX_USEFUL_INTERVAL = 0.5;
    private static final double[] CURVE_PERCENTS =
            IntStream.rangeClosed(1, 199).mapToDouble(i -> i / 2.0).toArray();

    private final UncertaintyRequest request;
    private final Scorecard card;
    private final List<List<Object>> chancesOfMeans = new ArrayList<>();
    private final List<MetricDistribution> spreads = new ArrayList<>();
    private final List<Element> sensitivity = new ArrayList<>();

    UncertaintyResults(UncertaintyRequest request, Scorecard card) {
        this.card = card;
        this.request = request;
    }

    void spread(MetricDistribution spread) {
        if (spread.sd() > 0 || request.focus().contains(spread.metric().name())) {
            spreads.add(spread);
            spread.score(card);
        }
    }

    /** @param probability a fraction */
    void chance(MetricBound limit, SampleEstimate probability) {
        SampleEstimate percent = probability.times(100);
        boolean ofMean = request.onMeans().contains(limit);
        percent.score(
                card,
                MetricDistribution.name(limit.metric(), "met_percent"),
                "%",
                ofMean
                        ? "the probability that the mean alone keeps the limit"
                        : "the probability of keeping the limit");
        if (ofMean) {
            chancesOfMeans.add(List.of(limit.words(), percent.value(), percent.interval()));
        }
    }

    void chanceOfAll(SampleEstimate probability) {
        probability
                .times(100)
                .score(
                        card,
                        "uncertainty.all_met_percent",
                        "%",
                        "the probability of keeping all the limits"
                                + (request.onMeans().isEmpty() ? "" : ", with plain ones held against the means"));
    }

    /** @param shown false where the report has the same test under another name */
    void spearHornberger(Requirement limit, SpearHornberger test, boolean shown) {
        test.effects()
                .forEach(effect -> card.put(
                        MetricDistribution.name(limit.metric(), "spear_hornberger." + effect.input()),
                        "",
                        "the gap between the input's distributions in passing and failing samples",
                        effect.distance()));
        sensitivity.addAll(shown ? test.report(limit.words()) : List.of());
    }

    void sobol(String metric, List<String> paths, List<SobolIndices> indices) {
        if (indices.isEmpty()) {
            note(metric + " does not vary, so it has no Sobol indices.");
            return;
        }
        List<List<Object>> rows = new ArrayList<>();
        for (int i = 0; i < paths.size(); i++) {
            SampleEstimate first = indices.get(i).first();
            SampleEstimate total = indices.get(i).total();
            first.score(
                    card,
                    MetricDistribution.name(metric, "sobol_first." + paths.get(i)),
                    "",
                    "the input's own share of the variance");
            total.score(
                    card,
                    MetricDistribution.name(metric, "sobol_total." + paths.get(i)),
                    "",
                    "its share with all its interactions");
            rows.add(List.of(paths.get(i), first.value(), first.interval(), total.value(), total.interval()));
        }
        sensitivity.add(new Table(
                "Sobol indices of " + metric,
                List.of("input", "first order", "95 % interval", "total", "95 % interval"),
                rows));
        sensitivity.add(Chart.of(
                "Sobol indices of " + metric,
                Chart.Axis.linear("share of the variance"),
                Chart.Axis.categories("", paths),
                bars(
                        "first order",
                        indices.stream().map(index -> index.first().value()).toList()),
                bars(
                        "total",
                        indices.stream().map(index -> index.total().value()).toList())));
        if (indices.stream()
                .flatMap(index -> Stream.of(index.first(), index.total()))
                .anyMatch(index -> index.high() - index.low() > MAX_USEFUL_INTERVAL)) {
            note("Some of these intervals are too wide to tell much. Four times the sobol_samples would halve them.");
        }
    }

    void varianceShares(String metric, List<String> paths, List<Double> shares) {
        List<List<Object>> rows = new ArrayList<>();
        for (int i = 0; i < paths.size(); i++) {
            card.put(
                    MetricDistribution.name(metric, "variance_share." + paths.get(i)),
                    "",
                    "the input's share of the variance",
                    shares.get(i));
            rows.add(List.of(paths.get(i), shares.get(i)));
        }
        sensitivity.add(new Table("Shares of the variance of " + metric, List.of("input", "share"), rows));
    }

    /** A paragraph on which inputs matter. */
    void note(String text) {
        sensitivity.add(Element.paragraph(text));
    }

    /** @param typical the result's ordinary metrics, to which these figures are added */
    void addTo(StudyResultBuilder resultBuilder, Metrics typical) {
        resultBuilder.metrics(
                new Metrics.Builder().addAll(typical).addAll(card.metrics()).build());
        if (!chancesOfMeans.isEmpty()) {
            resultBuilder.section(Section.of(
                            "Chance that the mean alone keeps them",
                            new Table("", List.of("limit", "probability, %", "95 % interval"), chancesOfMeans))
                    .alsoInSummary());
        }
        Map<Boolean, List<MetricDistribution>> inFocus = spreads.stream()
                .collect(Collectors.partitioningBy(
                        spread -> request.focus().contains(spread.metric().name())));
        List<MetricDistribution> main = inFocus.getOrDefault(true, List.of());
        List<Element> elements = new ArrayList<>(List.of(bands(main)));
        if (main.stream().anyMatch(spread -> !spread.mean().interval().isEmpty())) {
            elements.add(samplingError(main));
        }
        main.forEach(spread -> elements.add(curve(spread)));
        resultBuilder.section(Section.of("Distributions", elements).alsoInSummary());
        resultBuilder.section(Section.of("Which inputs matter", sensitivity).alsoInSummary());
        if (main.size() < spreads.size()) {
            resultBuilder.section(Section.of("Other metrics that vary", bands(inFocus.getOrDefault(false, List.of()))));
        }
    }

    private static Table bands(List<MetricDistribution> spreads) {
        List<List<Object>> rows = new ArrayList<>();
        for (MetricDistribution spread : spreads) {
            List<Object> row = new ArrayList<>(List.of(
                    spread.metric().name(),
                    spread.metric().unit(),
                    spread.mean().value(),
                    spread.sd()));
            spread.quantiles().forEach(quantile -> row.add(quantile.value()));
            rows.add(row);
        }
        return new Table(
                "Bands", List.of("metric", "unit", "mean", "sd", "2.5 %", "25 %", "median", "75 %", "97.5 %"), rows);
    }

    private static Table samplingError(List<MetricDistribution> spreads) {
        List<List<Object>> rows = spreads.stream()
                .map(spread -> List.<Object>of(
                        spread.metric().name(),
                        spread.metric().unit(),
                        spread.mean().interval(),
                        spread.quantiles().get(0).interval(),
                        spread.quantiles().get(2).interval(),
                        spread.quantiles().get(4).interval()))
                .toList();
        return new Table(
                "Sampling error, as 95 % confidence intervals",
                List.of("metric", "unit", "mean", "2.5 %", "median", "97.5 %"), rows);
    }

    private Chart curve(MetricDistribution spread) {
        Metrics.Metric metric = spread.metric();
        double[] values = DoubleStream.of(CURVE_PERCENTS)
                .map(percent -> spread.curve().applyAsDouble(percent / 100))
                .toArray();
        Chart chart = Chart.of(
                        metric.name(),
                        Chart.Axis.linear("probability of not exceeding, %"),
                        Chart.Axis.linear(metric.unit()),
                        Chart.Series.line("", CURVE_PERCENTS, values))
                .withShades(List.of(new Chart.Shade("50 % band", 25, 75)));
        for (MetricBound limit : request.limitOf(metric.name()).stream().toList()) {
            chart = Double.isFinite(limit.min()) ? chart.withLevel("least allowed", limit.min()) : chart;
            chart = Double.isFinite(limit.max()) ? chart.withLevel("limit", limit.max()) : chart;
        }
        return chart;
    }

    private static Chart.Series bars(String name, List<Double> values) {
        return Chart.Series.of(
                name,
                Chart.Style.BARS,
                values.stream().mapToDouble(value -> value).toArray(),
                IntStream.range(0, values.size()).asDoubleStream().toArray());
    }
}
