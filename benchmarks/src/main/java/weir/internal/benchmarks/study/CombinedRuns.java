package weir.internal.benchmarks.study;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import weir.internal.benchmarks.run.EvaluatedOption;
import weir.internal.core.report.Phrases;
import weir.internal.core.report.Warning;
import weir.internal.core.report.Warning.Code;
import weir.internal.core.statistics.Statistics;
import weir.internal.simulator.results.Metrics;
import weir.internal.simulator.results.Status;

/** Combines the runs of a run plan into one option: their status, warnings and metrics. */
public final class CombinedRuns {
    /** There may be thousands of runs, each with warnings of its own. */
    private static final int MAX_WARNINGS = 10;

    private static final List<String> BREACHES = List.of(".violation_percent", ".violation_days", ".violations");

    private CombinedRuns() {}

    /**
     * The option fails if any run did. Otherwise it has the first verdict that is not ok, and the runs' warnings.
     *
     * @param label says which run a reason or a warning comes from, as in "under rain"; may be empty
     * @param metrics asked for only if no run failed
     */
    public static EvaluatedOption combine(
            List<EvaluatedOption> runs, IntFunction<String> label, Supplier<Metrics> metrics) {
        return combine(runs, label, metrics, () -> each(runs, label));
    }

    private static EvaluatedOption combine(
            List<EvaluatedOption> runs,
            IntFunction<String> label,
            Supplier<Metrics> metrics,
            Supplier<Stream<Warning>> warnings) {
        EvaluatedOption verdict = runs.get(0);
        for (int i = 0; i < runs.size(); i++) {
            EvaluatedOption run = runs.get(i);
            if (run.failed()) {
                return EvaluatedOption.failed(run.settings(), where(label, i) + run.outcome());
            }
            verdict = verdict.status() == Status.OK && run.status() != Status.OK ? run : verdict;
        }
        boolean onlySome = verdict.status() != Status.OK && runs.stream().anyMatch(run -> run.status() == Status.OK);
        return new EvaluatedOption(
                verdict.settings(),
                verdict.status(),
                (onlySome ? where(label, runs.indexOf(verdict)) : "") + verdict.outcome(),
                metrics.get(),
                warnings.get().limit(MAX_WARNINGS).toList(),
                Map.of(),
                Double.NaN);
    }

    private static String where(IntFunction<String> label, int run) {
        return label.apply(run).isEmpty() ? "" : label.apply(run) + ": ";
    }

    /** Each text once, with the first run that has it unless all do. */
    private static Stream<Warning> each(List<EvaluatedOption> runs, IntFunction<String> label) {
        Map<String, Warning> warnings = new LinkedHashMap<>();
        for (int i = 0; i < runs.size(); i++) {
            for (Warning warning : runs.get(i).warnings()) {
                warnings.putIfAbsent(
                        warning.text(), isInAll(warning, runs) ? warning : warning.prefixed(where(label, i)));
            }
        }
        return warnings.values().stream();
    }

    /** Each kind once, with the number of the runs that have it and the figures of the first. */
    private static Stream<Warning> counted(List<EvaluatedOption> runs, String noun, IntFunction<String> label) {
        return WarningKinds.in(runs).stream()
                .flatMap(kind -> kind.first().stream().map(warning -> {
                    String count =
                            kind.runs() == 1 ? "" : "in " + kind.runs() + " of " + runs.size() + " " + noun + ", as ";
                    return isInAll(warning, runs) ? warning : warning.prefixed(count + where(label, kind.firstRun()));
                }));
    }

    /**
     * As {@link #combine}, with the mean of each metric over the runs that have it, and a warning if not all do.
     *
     * @param noun what the runs are, in the plural
     */
    public static EvaluatedOption mean(List<EvaluatedOption> runs, String noun, IntFunction<String> label) {
        EvaluatedOption option = combine(runs, label, () -> means(runs), () -> counted(runs, noun, label));
        return option.failed()
                ? option
                : partialMeans(runs).map(option::withWarning).orElse(option);
    }

    /** No breach in the runs that were judged does not show that a limit is kept in the others, so that is no value. */
    public static Metrics means(List<EvaluatedOption> runs) {
        Metrics means = reduce(runs, Statistics::mean);
        double[] values = new double[means.list().size()];
        Arrays.setAll(values, i -> {
            String name = means.list().get(i).name();
            boolean unproven = means.value(i) == 0
                    && BREACHES.stream().anyMatch(name::endsWith)
                    && countUndefined(values(runs, name)) > 0;
            return unproven ? Double.NaN : means.value(i);
        });
        return new Metrics(means.names(), values);
    }

    /** Present if some metrics have a value in only some of these runs, none of which failed. */
    public static Optional<Warning> partialMeans(List<EvaluatedOption> runs) {
        Metrics lacking = reduce(runs, CombinedRuns::countUndefined);
        List<String> partial = IntStream.range(0, lacking.list().size())
                .filter(i -> lacking.value(i) > 0 && lacking.value(i) < runs.size())
                .mapToObj(lacking.list()::get)
                .sorted(Comparator.comparing(Metrics.Metric::role))
                .map(Metrics.Metric::name)
                .toList();
        return partial.stream()
                .findFirst()
                .map(first -> new Warning(
                        Code.UNDEFINED_VALUE,
                        first,
                        first + " has no value in " + Math.round(lacking.get(first)) + " of " + runs.size()
                                + " runs, so its mean and other statistics are those of the rest"
                                + (BREACHES.stream().anyMatch(first::endsWith)
                                        ? ", and a mean of 0 is given as null."
                                        : ".")
                                + (partial.size() > 1
                                        ? " The like holds for " + Phrases.list(partial.subList(1, partial.size()))
                                                + "."
                                        : "")));
    }

    private static double countUndefined(double[] values) {
        int count = 0;
        for (double value : values) {
            count += Double.isNaN(value) ? 1 : 0;
        }
        return count;
    }

    private static boolean isInAll(Warning warning, List<EvaluatedOption> runs) {
        return runs.stream().allMatch(run -> Warning.texts(run.warnings()).contains(warning.text()));
    }

    /** A metric in each run; NaN where a run lacks it. */
    public static double[] values(List<EvaluatedOption> runs, String metric) {
        return runs.stream().mapToDouble(run -> run.value(metric)).toArray();
    }

    /** Every metric of the first run, reduced over all the runs. */
    public static Metrics reduce(List<EvaluatedOption> runs, ToDoubleFunction<double[]> statistic) {
        Metrics first = runs.get(0).metrics();
        boolean alike = runs.stream().allMatch(run -> run.metrics().names().equals(first.names()));
        double[] reduced = new double[first.list().size()];
        for (int i = 0; i < reduced.length; i++) {
            double[] values = new double[runs.size()];
            for (int run = 0; run < values.length; run++) {
                values[run] = alike
                        ? runs.get(run).metrics().value(i)
                        : runs.get(run).value(first.list().get(i).name());
            }
            reduced[i] = statistic.applyAsDouble(values);
        }
        return new Metrics(first.names(), reduced);
    }
}
