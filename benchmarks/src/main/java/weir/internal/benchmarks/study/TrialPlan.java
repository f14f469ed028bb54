package weir.internal.benchmarks.study;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import weir.internal.benchmarks.execution.RunPlan;
import weir.internal.benchmarks.run.EvaluatedOption;
import weir.internal.scenarios.ResolvedScenario;
import weir.internal.simulator.results.Metrics;

/**
 * Runs an option on every sample, under every condition, on every member, with every replicate's seed. Its metrics are
 * means, and its readings are the {@link TrialTable} that lets each trial be judged by itself.
 *
 * @param watched the metrics to keep for each trial
 * @param permit whether to keep those of the {@link Permit} too
 * @param needsTable false if a journal's entry that has only the means, as those of release 1 have, will do
 */
record TrialPlan(
        RunPlan samples,
        RunPlan conditions,
        RunPlan members,
        RunPlan replicates,
        List<String> watched,
        boolean permit,
        boolean needsTable)
        implements RunPlan {

    /** The samples are outermost, so that a constraint may name a metric of a condition. */
    RunPlan all() {
        return samples.around(ofOneSample());
    }

    private RunPlan ofOneSample() {
        return conditions.around(members).around(replicates);
    }

    /** Of one option. A trial's runs under the conditions belong to that trial. */
    int trials() {
        return samples.size() * members.size() * replicates.size();
    }

    /** @param any the metrics of any trial or option */
    List<String> columns(Metrics any) {
        return permit
                ? Stream.concat(watched.stream(), Permit.metrics(any))
                        .distinct()
                        .toList()
                : watched;
    }

    @Override
    public String name() {
        return (needsTable ? "trials/" : "") + all().name();
    }

    @Override
    public int size() {
        return all().size();
    }

    @Override
    public ResolvedScenario run(ResolvedScenario option, int index) {
        return all().run(option, index);
    }

    @Override
    public IntStream representatives() {
        return all().representatives();
    }

    @Override
    public boolean keepsPercentiles(int index) {
        return all().keepsPercentiles(index);
    }

    @Override
    public EvaluatedOption combine(List<EvaluatedOption> runs) {
        EvaluatedOption option = all().combine(runs);
        int count = replicates.size();
        boolean identical = count > 1
                && !option.failed()
                && IntStream.range(0, runs.size())
                        .allMatch(i -> sameValues(
                                runs.get(i).metrics(), runs.get(i - i % count).metrics()));
        return identical ? option.withWarning(Replicates.IDENTICAL) : option;
    }

    private static boolean sameValues(Metrics one, Metrics other) {
        return one.list().size() == other.list().size()
                && IntStream.range(0, one.list().size())
                        .allMatch(i -> Double.compare(one.value(i), other.value(i)) == 0);
    }

    @Override
    public double[] readings(List<EvaluatedOption> runs) {

        List<String> columns = columns(runs.stream()
                .filter(run -> !run.failed())
                .findFirst()
                .orElse(runs.get(0))
                .metrics());
        int each = ofOneSample().size();
        return IntStream.range(0, samples.size())
                .mapToObj(sample -> rows(runs.subList(sample * each, (sample + 1) * each), columns))
                .flatMapToDouble(rows -> rows)
                .toArray();
    }

    /** @param runs those of one sample. A statistic over its members is the same in each of its trials. */
    private DoubleStream rows(List<EvaluatedOption> runs, List<String> columns) {
        EvaluatedOption whole =
                columns.stream().anyMatch(Ensemble::isStatistic) ? ofOneSample().combine(runs) : runs.get(0);
        int trials = runs.size() / conditions.size();
        return IntStream.range(0, trials)
                .mapToObj(trial -> conditions.combine(IntStream.range(0, conditions.size())
                        .mapToObj(condition -> runs.get(condition * trials + trial))
                        .toList()))
                .flatMapToDouble(trial -> TrialTable.row(
                        trial.status(),
                        columns,
                        name -> trial.failed()
                                ? Double.NaN
                                : (Ensemble.isStatistic(name) ? whole : trial).value(name)));
    }
}
