package weir.internal.benchmarks.study;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import weir.internal.benchmarks.run.EvaluatedOption;
import weir.internal.core.report.Warning;
import weir.internal.simulator.results.Metrics;
import weir.internal.simulator.results.Status;

/** Combines the runs of a run plan into one option: their status, warnings and metrics. */
public final class CombinedRuns {
    /** Warnings that hold a number differ from run to run, and there may be thousands of runs. */
    private static final int MAX_WARNINGS = 10;

    private CombinedRuns() {}

    /**
     * The option fails if any run did. Otherwise it has the first verdict that is not ok, and the runs' warnings.
     *
     * @param label says which run a reason or a warning comes from, as in "under rain"; may be empty
     * @param metrics asked for only if no run failed
     */
    public static EvaluatedOption combine(
            List<EvaluatedOption> runs, IntFunction<String> label, Supplier<Metrics> metrics) {
        EvaluatedOption verdict = runs.get(0);
        Map<String, Warning> warnings = new LinkedHashMap<>();
        for (int i = 0; i < runs.size(); i++) {
            EvaluatedOption run = runs.get(i);
            String where = label.apply(i).isEmpty() ? "" : label.apply(i) + ": ";
            if (run.failed()) {
                return EvaluatedOption.failed(run.settings(), where + run.outcome());
            }
            verdict = verdict.status() == Status.OK && run.status() != Status.OK ? run : verdict;
            for (Warning warning : run.warnings()) {
                if (warnings.size() < MAX_WARNINGS && !warnings.containsKey(warning.text())) {
                    boolean everywhere = runs.stream().allMatch(other -> hasText(other, warning.text()));
                    warnings.put(warning.text(), everywhere ? warning : warning.prefixed(where));
                }
            }
        }
        return new EvaluatedOption(
                verdict.settings(),
                verdict.status(),
                verdict.outcome(),
                metrics.get(),
                List.copyOf(warnings.values()),
                Map.of(),
                Double.NaN);
    }

    private static boolean hasText(EvaluatedOption run, String text) {
        return run.warnings().stream().anyMatch(warning -> warning.text().equals(text));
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
