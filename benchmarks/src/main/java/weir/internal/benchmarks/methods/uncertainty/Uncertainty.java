package weir.internal.benchmarks.methods.uncertainty;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import weir.internal.benchmarks.execution.Trial;
import weir.internal.benchmarks.run.EvaluatedOption;
import weir.internal.benchmarks.run.ScenarioResult;
import weir.internal.benchmarks.study.CombinedRuns;
import weir.internal.benchmarks.study.Constraints;
import weir.internal.benchmarks.study.Permit;
import weir.internal.benchmarks.study.ReliabilityCount;
import weir.internal.benchmarks.study.Study;
import weir.internal.benchmarks.study.StudyMethod;
import weir.internal.benchmarks.study.StudyResultBuilder;
import weir.internal.benchmarks.study.StudyVerdict;
import weir.internal.benchmarks.study.TrialCount;
import weir.internal.benchmarks.study.TrialRuns;
import weir.internal.benchmarks.study.TrialTable;
import weir.internal.core.report.Section;
import weir.internal.core.report.Verdict;
import weir.internal.core.report.Warning;
import weir.internal.core.report.Warning.Code;
import weir.internal.core.settings.Key;
import weir.internal.core.settings.SettingType;
import weir.internal.core.settings.Settings;
import weir.internal.core.statistics.Distribution;
import weir.internal.core.statistics.Sampling;
import weir.internal.scenarios.ResolvedScenario;
import weir.internal.simulator.results.Metrics;
import weir.internal.simulator.results.Scorecard;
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
                                "the limits to meet; by default, evaluation.limits and the plant's rules",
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
        TrialRuns runs = study.trials()
                .pooled(settings.items(UncertaintyRequest.METRICS.name()).stream()
                        .map(Settings::text)
                        .toList());
        List<Trial> results = study.only(runs.plan())
                .evaluateUnjudged(Stream.of(samples).map(inputs::settings).toList(), result -> {
                    // On the first run to finish, so that a misspelt metric does not wait for all the others.
                    if (asked.isEmpty() && !result.option().failed()) {
                        asked.add(
                                UncertaintyRequest.of(scenario, result.option().metrics()));
                    }
                    return result;
                });
        List<EvaluatedOption> options = results.stream().map(Trial::option).toList();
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
        Scorecard card = new Scorecard();
        UncertaintyResults uncertaintyResults = new UncertaintyResults(request, card);
        List<TrialTable> tables =
                results.stream().map(result -> runs.table(result, names)).toList();
        TrialCount each = study.trials().count();
        SpreadVerdict spread = new SpreadVerdict(request, inputs.paths());
        Metrics typical = sampled ? CombinedRuns.means(finished) : names;
        if (sampled) {
            resultBuilder
                    .optionsAre("samples")
                    .fact(samples.length + " samples, " + settings.text("sampling")
                            + (each.size() > 1 ? ", each on " + each.words() : ""));
            ReliabilityCount reliability =
                    new ReliabilityCount(TrialTable.join(tables), each.withSamples(samples.length), request.required());
            reliability.score(card);
            reliability.section().ifPresent(resultBuilder::section);
            resultBuilder.answer(words -> spread.addTo(
                    reliability.withConditions(
                            reliability.verdict(figures(words, card.metrics(), request)), options, "samples"),
                    card.metrics()));
            CombinedRuns.partialMeans(finished).ifPresent(resultBuilder::warn);
            SampledTrials trials = new SampledTrials(request, reliability, uncertaintyResults);
            trials.distributions(options, names, resultBuilder::warn);
            trials.chances(inputs.paths(), samples, tables);
        } else {
            resultBuilder.fact("first-order second moment, " + samples.length + " runs");
            resultBuilder.warn(new Warning(
                    Code.APPROXIMATION,
                    "study.propagation",
                    "First-order second moment takes the plant as linear about the means, and each metric as "
                            + "log-normal. Near a threshold it can be far out; check it with propagation: sampling."));
            fromSlopes(options, inputs.paths(), distributions, request, uncertaintyResults);
            FirstOrderChances chances = new FirstOrderChances(
                    settings.items(Constraints.KEY.name()).isEmpty()
                            ? Permit.extremes(scenario, names)
                            : request.required(),
                    distributions,
                    tables);
            chances.score(request.limits(), uncertaintyResults, card);
            chances.section().ifPresent(resultBuilder::section);
            resultBuilder.answer(
                    words -> spread.addTo(chances.verdict(figures(words, card.metrics(), request)), card.metrics()));
        }
        if (each.size() > 1) {
            uncertaintyResults.note((sampled
                            ? "Sobol indices and the bands of other metrics"
                            : "Bands and shares of the variance")
                    + " are those of the mean over the " + each.words() + "."
                    + (sampled ? " In the Spear-Hornberger test, a sample fails if any of its trials does." : ""));
        }
        sobolIndices(study.only(runs.plan()), inputs, sobol, request, uncertaintyResults);
        uncertaintyResults.addTo(resultBuilder, typical);
        return resultBuilder
                .section(Section.of("Inputs", inputs.table(scenario)))
                .result();
    }

    /** The median and the top of the 95 % band of what is examined first. */
    private static List<Verdict.Figure> figures(StudyVerdict words, Metrics found, UncertaintyRequest request) {
        return words.meanings()
                .figures(
                        found,
                        request.focus().stream()
                                .limit(2)
                                .flatMap(metric -> Stream.of("p50", "p97_5")
                                        .map(figure -> MetricDistribution.name(metric, figure)))
                                .toList());
    }

    private static void fromSlopes(
            List<EvaluatedOption> options,
            List<String> paths,
            List<Distribution> inputs,
            UncertaintyRequest request,
            UncertaintyResults uncertaintyResults) {
        for (String metric : request.summarised()) {
            FirstOrderMoments moments = FirstOrderMoments.of(inputs, CombinedRuns.values(options, metric));
            if (!Double.isFinite(moments.mean() + moments.sd())) {
                continue;
            }
            uncertaintyResults.spread(
                    MetricDistribution.assumed(options.get(0).metrics().metric(metric), moments));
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
