package weir.internal.benchmarks.methods.uncertainty;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import weir.internal.benchmarks.run.EvaluatedOption;
import weir.internal.benchmarks.study.CombinedRuns;
import weir.internal.benchmarks.study.ReliabilityCount;
import weir.internal.benchmarks.study.Requirement;
import weir.internal.benchmarks.study.TrialTable;
import weir.internal.core.report.Warning;
import weir.internal.core.report.Warning.Code;
import weir.internal.core.report.WarningSink;
import weir.internal.core.statistics.KeptShare;
import weir.internal.core.statistics.SpearHornberger;
import weir.internal.simulator.results.Metrics;
import weir.internal.simulator.results.Status;

/** Reads the distributions and the chances of an uncertainty study from its trials. */
record SampledTrials(UncertaintyRequest request, ReliabilityCount reliability, UncertaintyResults results) {
    /** Of what is examined, over the trials; of any other metric, over the samples. */
    void distributions(List<EvaluatedOption> samples, Metrics names, WarningSink sink) {
        TrialTable table = reliability.table();
        for (String metric : request.summarised()) {
            double[] values = table.has(metric) ? table.values(metric) : CombinedRuns.values(samples, metric);
            MetricDistribution.sampled(names.metric(metric), values)
                    // Trials that share samples and members are not independent, as those intervals assume.
                    .map(spread -> values.length > samples.size() ? spread.withoutIntervals() : spread)
                    .ifPresent(results::spread);
            long undefined = DoubleStream.of(values)
                    .filter(value -> !Double.isFinite(value))
                    .count();
            if (undefined > 0 && request.focus().contains(metric)) {
                sink.warn(new Warning(
                        Code.UNDEFINED_VALUE,
                        metric,
                        "%s has no value in %s of %s %s. They are left out of its bands, and count as breaking its limit."
                                .formatted(
                                        metric,
                                        undefined,
                                        values.length,
                                        reliability.count().noun())));
            }
        }
        int infeasible = table.size() - table.count(Status.OK) - table.count(Status.FAILED);
        if (infeasible > 0) {
            sink.warn(new Warning(
                    Code.INFEASIBLE,
                    "",
                    "The plant is infeasible in %s of %s %s, which count as breaking every limit."
                            .formatted(
                                    infeasible,
                                    table.size(),
                                    reliability.count().noun())));
        }
    }

    /**
     * The chance of keeping each limit, and which inputs decide it.
     *
     * @param tables the trials of each of the samples
     */
    void chances(List<String> paths, double[][] samples, List<TrialTable> tables) {
        List<Requirement> limits =
                request.limits().stream().map(Requirement::of).toList();
        Map<String, Requirement> byMetric = new LinkedHashMap<>();
        Stream.concat(request.required().stream(), limits.stream())
                .forEach(one -> byMetric.putIfAbsent(one.metric(), one));
        for (Requirement one : byMetric.values()) {
            results.chance(one.bound(), chance(List.of(one)));
            boolean isRepeated =
                    !request.required().contains(one) && !request.onMeans().contains(one.bound());
            if (!one.isChance()) {
                boolean[] missed = new boolean[samples.length];
                IntStream.range(0, missed.length)
                        .forEach(i -> missed[i] = DoubleStream.of(tables.get(i).kept(List.of(one)))
                                .anyMatch(kept -> kept < 1));
                results.spearHornberger(one, SpearHornberger.of(paths, samples, missed), !isRepeated);
            }
        }
        if (limits.size() > 1) {
            results.chanceOfAll(chance(limits));
        }
    }

    private SampleEstimate chance(List<Requirement> together) {
        KeptShare share = reliability.count().tally(reliability.table().kept(together));
        return share.independent() == share.trials() && share.kept() == Math.rint(share.kept())
                ? SampleEstimate.probability((int) share.kept(), share.trials())
                : new SampleEstimate(share.percent(), share.lowPercent(), share.highPercent()).times(0.01);
    }
}
