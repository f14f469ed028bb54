package weir.internal.benchmarks.methods.uncertainty;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import weir.internal.benchmarks.run.EvaluatedOption;
import weir.internal.benchmarks.run.ScenarioResult;
import weir.internal.benchmarks.study.CombinedRuns;
import weir.internal.benchmarks.study.Constraints;
import weir.internal.benchmarks.study.MetricBound;
import weir.internal.benchmarks.study.Study;
import weir.internal.benchmarks.study.StudyMethod;
import weir.internal.benchmarks.study.StudyResultBuilder;
import weir.internal.core.report.Section;
import weir.internal.core.report.Warning;
import weir.internal.core.report.Warning.Code;
import weir.internal.core.settings.Key;
import weir.internal.core.settings.SettingType;
import weir.internal.core.settings.Settings;
import weir.internal.core.statistics.Distribution;
import weir.internal.core.statistics.Sampling;
import weir.internal.core.statistics.SpearHornberger;
import weir.internal.core.statistics.Statistics;
import weir.internal.scenarios.ResolvedScenario;
import weir.internal.simulator.results.Metrics;
import weir.internal.simulator.results.Status;

/** {@code method: uncertainty}: from the distributions of settings to those of metrics. */
public final class Uncertainty implements StudyMethod {
    private static final String SOBOL_SAMPLES = "sobol_samples";

    @Override
    public String name() {
        return "uncertainty";
    }

    @Override
    public List<Key> settings() {
        return List.of(
                UncertainInputs.KEY,
                Key.of(
                                "propagation",
                                SettingType.choice("sampling", "fosm"),
                                "by samples, or by first-order second moment")
                        .orElse("sampling"),
                Sampling.LATIN_HYPERCUBE.key(),
                UncertainInputs.samples(1000),
                Key.whole(SOBOL_SAMPLES, 8, 1 << 16, "asks for Sobol indices, at this many runs times (inputs + 2)")
                        .optional(),
                UncertaintyRequest.METRICS,
                Key.list(
                                "constraints",
                                "the limits to meet; by default, evaluation.limits on each signal's mean",
                                Constraints.KEYS)
                        .optional());
    }

    @Override
    public ScenarioResult carryOut(Study study) {
        ResolvedScenario scenario = study.scenario();
        Settings settings = study.settings();
        UncertainInputs inputs = UncertainInputs.of(scenario);
        if (inputs.isEmpty()) {
            throw settings.get(UncertainInputs.KEY.name()).error("it needs at least one path");
        }
        List<Distribution> distributions = inputs.distributions(scenario);
        boolean sampled = settings.text("propagation").equals("sampling");
        double[][] samples = sampled ? inputs.draw(scenario) : FirstOrderMoments.design(distributions);
        double[][] sobol = sobolDesign(study, distributions);
        inputs.check(
                study,
                scenario,
                Stream.concat(Stream.of(samples), Stream.of(sobol)).toArray(double[][]::new));

        study.expect(samples.length + sobol.length);
        List<UncertaintyRequest> asked = new ArrayList<>();
        List<EvaluatedOption> options =
                study.evaluate(Stream.of(samples).map(inputs::settings).toList(), option -> {
                    // On the first run to finish, so that a misspelt metric does not wait for all the others.
                    if (asked.isEmpty() && !option.failed()) {
                        asked.add(UncertaintyRequest.of(scenario, option.metrics()));
                    }
                    return option;
                });
        StudyResultBuilder resultBuilder =
                new StudyResultBuilder(study, options).showing("At the means", () -> inputs.atMeans(scenario));
        if (asked.isEmpty() || (!sampled && options.stream().anyMatch(EvaluatedOption::failed))) {
            EvaluatedOption failed =
                    options.stream().filter(EvaluatedOption::failed).findFirst().orElseThrow();
            return resultBuilder.status(Status.FAILED, failed.outcome()).result();
        }
        // Again from a fixed run, since which one finishes first depends on the threads.
        List<EvaluatedOption> finished =
                options.stream().filter(option -> !option.failed()).toList();
        Metrics names = finished.get(0).metrics();
        UncertaintyRequest request = UncertaintyRequest.of(scenario, names);
        UncertaintyResults uncertaintyResults = new UncertaintyResults(request);
        if (sampled) {
            resultBuilder.fact(samples.length + " samples, " + settings.text("sampling"));
            fromSamples(options, names, request, uncertaintyResults, resultBuilder);
            request.limits()
                    .forEach(limit -> uncertaintyResults.spearHornberger(
                            limit, SpearHornberger.of(inputs.paths(), samples, misses(options, List.of(limit)))));
        } else {
            resultBuilder.fact("first-order second moment, " + samples.length + " runs");
            resultBuilder.warn(new Warning(
                    Code.APPROXIMATION,
                    "study.propagation",
                    "First-order second moment takes the plant as linear about the means, and each metric as "
                            + "log-normal. Near a threshold it can be far out; check it with propagation: sampling."));
            fromSlopes(options, inputs.paths(), distributions, request, uncertaintyResults);
        }
        sobolIndices(study, inputs, sobol, request, uncertaintyResults);
        uncertaintyResults.addTo(resultBuilder, sampled ? CombinedRuns.reduce(finished, Statistics::mean) : names);
        return resultBuilder
                .section(Section.of("Inputs", inputs.table(scenario)))
                .result();
    }

    private static void fromSamples(
            List<EvaluatedOption> options,
            Metrics names,
            UncertaintyRequest request,
            UncertaintyResults uncertaintyResults,
            StudyResultBuilder resultBuilder) {
        for (String metric : request.summarised()) {
            double[] values = CombinedRuns.values(options, metric);
            MetricDistribution.sampled(names.metric(metric), values).ifPresent(uncertaintyResults::spread);
            long undefined = DoubleStream.of(values)
                    .filter(value -> !Double.isFinite(value))
                    .count();
            if (undefined > 0 && request.focus().contains(metric)) {
                resultBuilder.warn(new Warning(
                        Code.UNDEFINED_VALUE,
                        metric,
                        "%s has no value in %s of %s samples. They are left out of its bands, and count as breaking its limit."
                                .formatted(metric, undefined, values.length)));
            }
        }
        long infeasible = options.stream()
                .filter(option -> !option.failed() && option.status() != Status.OK)
                .count();
        if (infeasible > 0) {
            resultBuilder.warn(new Warning(
                    Code.INFEASIBLE,
                    "",
                    "The plant is infeasible in %s of %s samples, which count as breaking every limit."
                            .formatted(infeasible, options.size())));
        }
        request.limits().forEach(limit -> uncertaintyResults.chance(limit, chance(misses(options, List.of(limit)))));
        if (request.limits().size() > 1) {
            uncertaintyResults.chanceOfAll(chance(misses(options, request.limits())));
        }
    }

    private static boolean[] misses(List<EvaluatedOption> options, List<MetricBound> limits) {
        boolean[] missed = new boolean[options.size()];
        for (int i = 0; i < missed.length; i++) {
            EvaluatedOption option = options.get(i);
            missed[i] = option.status() != Status.OK
                    || !limits.stream().allMatch(limit -> limit.allows(option.value(limit.metric())));
        }
        return missed;
    }

    private static SampleEstimate chance(boolean[] missed) {
        return SampleEstimate.probability(
                (int) IntStream.range(0, missed.length).filter(i -> !missed[i]).count(), missed.length);
    }

    private static void fromSlopes(
            List<EvaluatedOption> options,
            List<String> paths,
            List<Distribution> inputs,
            UncertaintyRequest request,
            UncertaintyResults uncertaintyResults) {
        for (String metric : request.summarised()) {
            FirstOrderMoments moments = FirstOrderMoments.of(inputs, CombinedRuns.values(options, metric));
            uncertaintyResults.spread(
                    MetricDistribution.assumed(options.get(0).metrics().metric(metric), moments));
            request.limitOf(metric)
                    .ifPresent(limit -> uncertaintyResults.chance(
                            limit, SampleEstimate.withoutInterval(moments.probability(limit.min(), limit.max()))));
            if (request.focus().contains(metric) && moments.sd() > 0) {
                uncertaintyResults.varianceShares(metric, paths, moments.shares());
            }
        }
    }

    private static double[][] sobolDesign(Study study, List<Distribution> inputs) {
        Settings settings = study.settings();
        if (!settings.has(SOBOL_SAMPLES)) {
            return new double[0][];
        }
        int runs = settings.whole(SOBOL_SAMPLES) * (inputs.size() + 2);
        if (runs > Study.MAX_OPTIONS) {
            throw settings.get(SOBOL_SAMPLES).error("that takes " + runs + " runs, and may take " + Study.MAX_OPTIONS);
        }
        return SobolIndices.design(
                inputs, settings.whole(SOBOL_SAMPLES), study.scenario().seed());
    }

    private static void sobolIndices(
            Study study,
            UncertainInputs inputs,
            double[][] design,
            UncertaintyRequest request,
            UncertaintyResults uncertaintyResults) {
        if (design.length == 0) {
            uncertaintyResults.note("For Sobol indices, set study.sobol_samples (256 is a fair start).");
            return;
        }
        List<String> focus = request.focus();
        List<double[]> results = study.evaluate(
                Stream.of(design).map(inputs::settings).toList(),
                option -> focus.stream().mapToDouble(option::value).toArray());
        for (String metric : focus) {
            int column = focus.indexOf(metric);
            double[] values = results.stream().mapToDouble(row -> row[column]).toArray();
            long undefined = DoubleStream.of(values)
                    .filter(value -> !Double.isFinite(value))
                    .count();
            if (undefined > 0) {
                uncertaintyResults.note(
                        "%s of the %s runs for Sobol indices gave no %s. Their samples are left out, which may bias the indices."
                                .formatted(undefined, values.length, metric));
            }
            uncertaintyResults.sobol(
                    metric,
                    inputs.paths(),
                    SobolIndices.of(
                            values, inputs.paths().size(), study.scenario().seed()));
        }
    }
}
