package weir.internal.benchmarks.methods.uncertainty;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import weir.internal.benchmarks.execution.RunPlan;
import weir.internal.benchmarks.run.EvaluatedOption;
import weir.internal.benchmarks.study.CombinedRuns;
import weir.internal.benchmarks.study.Constraints;
import weir.internal.benchmarks.study.MetricBound;
import weir.internal.benchmarks.study.RunPlans;
import weir.internal.benchmarks.study.Study;
import weir.internal.core.report.Element;
import weir.internal.core.report.Table;
import weir.internal.core.settings.Formatting;
import weir.internal.core.settings.Key;
import weir.internal.core.settings.Settings;
import weir.internal.core.statistics.Distribution;
import weir.internal.core.statistics.Reliability;
import weir.internal.core.statistics.Sampling;
import weir.internal.core.statistics.Statistics;
import weir.internal.scenarios.ResolvedScenario;
import weir.internal.simulator.results.Metrics;
import weir.internal.simulator.results.Status;

/**
 * Chance constraints. Every option runs on the same samples of the uncertain settings; its metrics are the means over
 * them, and each bound applies to a quantile.
 *
 * @param points for each sample, the probability at which each distribution is read
 * @param bounds the constraints as written
 */
public record ChanceConstraints(
        UncertainInputs inputs, List<List<Double>> points, List<Settings> bounds, double reliability)
        implements RunPlan {
    /** What a method adds to its keys to allow them. */
    public static final List<Key> KEYS = List.of(
            UncertainInputs.KEY.optional(), Sampling.HALTON.key(), UncertainInputs.samples(100), Reliability.KEY);

    /** The study with each option run on the samples; the same study if nothing is uncertain. */
    public static Study over(Study study) {
        ResolvedScenario scenario = study.scenario();
        UncertainInputs inputs = UncertainInputs.of(scenario);
        if (inputs.isEmpty()) {
            return study;
        }
        inputs.check(study, scenario, inputs.draw(scenario));
        Settings settings = study.settings();
        double[][] points = Sampling.named(settings.text("sampling"))
                .points(settings.whole("samples"), inputs.paths().size(), scenario.seed());
        ChanceConstraints chance = new ChanceConstraints(
                inputs,
                Stream.of(points)
                        .map(point -> DoubleStream.of(point).boxed().toList())
                        .toList(),
                Constraints.of(settings).items(),
                settings.number("reliability"));
        // Outermost, so that a constraint may name a metric of a condition.
        return study.only(chance.around(RunPlans.of(scenario)));
    }

    /** The study's constraints, moved onto the quantiles if anything is uncertain. */
    public static Constraints constraints(Settings study) {
        Constraints written = Constraints.of(study);
        if (study.entries(UncertainInputs.KEY.name()).isEmpty()) {
            return written;
        }
        List<Settings> moved = new ArrayList<>();
        for (Settings bound : written.items()) {
            for (String side : List.of("min", "max")) {
                bound.find(side)
                        .ifPresent(value -> moved.add(Settings.of(
                                Map.of(
                                        "metric",
                                        metric(bound.text("metric"), side.equals("min") ? "lower" : "upper"),
                                        side,
                                        value),
                                bound.origin())));
            }
        }
        return new Constraints(moved);
    }

    /** How reliably an option keeps each bound; empty if nothing is uncertain. */
    public static List<Element> report(Study study, EvaluatedOption option) {
        UncertainInputs inputs = UncertainInputs.of(study.scenario());
        if (inputs.isEmpty() || option.failed()) {
            return List.of();
        }
        Settings settings = study.settings();
        int samples = settings.whole("samples");
        List<List<Object>> rows = new ArrayList<>();
        for (Settings bound : Constraints.of(settings).items()) {
            MetricBound limit = MetricBound.of(bound, option.metrics());
            double percent = option.value(metric(limit.metric(), "met_percent"));
            rows.add(List.of(
                    limit.words(),
                    option.value(limit.metric()),
                    option.value(metric(limit.metric(), bound.has("max") ? "upper" : "lower")),
                    percent,
                    SampleEstimate.probability((int) Math.round(percent * samples / 100), samples)
                            .times(100)
                            .interval()));
        }
        String text =
                ("Every option ran on the same %s samples (%s). Its metrics are means over them, and each bound must "
                                + "hold in %s %% of them. An option chosen on these samples tends to do a little worse on others: "
                                + "check it with method: uncertainty.")
                        .formatted(
                                samples,
                                settings.text("sampling"),
                                Formatting.number(100 * settings.number("reliability")));
        return List.of(
                Element.paragraph(text),
                new Table(
                        "Chance constraints",
                        List.of("constraint", "mean", "at that reliability", "met, %", "95 % interval"),
                        rows),
                inputs.table(study.scenario().with(option.settings())));
    }

    @Override
    public String name() {
        return "chance";
    }

    @Override
    public int size() {
        return points.size();
    }

    /** The distributions are read for each option, so that a setting may be both varied and uncertain. */
    @Override
    public ResolvedScenario run(ResolvedScenario option, int index) {
        List<Distribution> distributions = inputs.distributions(option);
        double[] values = new double[distributions.size()];
        Arrays.setAll(
                values, i -> distributions.get(i).quantile(points.get(index).get(i)));
        return option.with(inputs.settings(values));
    }

    @Override
    public EvaluatedOption combine(List<EvaluatedOption> runs) {
        EvaluatedOption option = CombinedRuns.combine(runs, index -> "in sample " + (index + 1), () -> metrics(runs));
        // The plant's own bounds are chance constraints too.
        long infeasible = runs.stream().filter(run -> run.status() != Status.OK).count();
        boolean tolerated = infeasible > 0 && infeasible <= new Reliability(reliability).allowedFailures(runs.size());
        return tolerated && !option.failed() ? option.withVerdict(Status.OK, "") : option;
    }

    private Metrics metrics(List<EvaluatedOption> runs) {
        Metrics means = CombinedRuns.reduce(runs, Statistics::mean);
        Metrics.Builder all = new Metrics.Builder().addAll(means);
        Reliability share = new Reliability(reliability);
        for (MetricBound limit : MetricBound.all(bounds, means)) {
            double[] values = CombinedRuns.values(runs, limit.metric());
            double met = 100.0 * DoubleStream.of(values).filter(limit::allows).count() / values.length;
            String name = limit.metric();
            all.add(
                    Metrics.Metric.headline(
                            metric(name, "lower"), limit.unit(), "what it stays above, at the reliability"),
                    share.low(values));
            all.add(
                    Metrics.Metric.headline(
                            metric(name, "upper"), limit.unit(), "what it stays below, at the reliability"),
                    share.high(values));
            all.add(
                    Metrics.Metric.headline(metric(name, "met_percent"), "%", "share of the samples within its bounds"),
                    met);
        }
        return all.build();
    }

    private static String metric(String metric, String statistic) {
        return "chance." + metric + "." + statistic;
    }
}
