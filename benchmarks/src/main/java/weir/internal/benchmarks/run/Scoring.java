package weir.internal.benchmarks.run;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import weir.internal.core.report.Warning;
import weir.internal.core.report.Warning.Code;
import weir.internal.core.settings.Settings;
import weir.internal.core.statistics.Statistics;
import weir.internal.simulator.Influent;
import weir.internal.simulator.Signal;
import weir.internal.simulator.SteadyState;
import weir.internal.simulator.results.Metrics;
import weir.internal.simulator.results.Run;
import weir.internal.simulator.results.Scorecard;
import weir.internal.simulator.results.Status;

/** Turns a run into metrics: those of every signal, of the limits, of the steady state, and the components' own. */
public final class Scoring {
    private Scoring() {}

    /** Whether a metric's name, or a formula, has a signal's percentile in it. */
    public static boolean namesPercentile(String text) {
        return text.contains(".p50") || text.contains(".p95");
    }

    /** @param percentiles false leaves out those of the signals, unless a formula needs one */
    static Scorecard score(AssembledRun assembled, SteadyState steady, Run run, boolean percentiles) {
        Settings evaluation = assembled.scenario().settings().get("evaluation");
        Scorecard card = new Scorecard();
        Influent first = assembled.warmupInfluent().orElse(run.influent());
        List<Warning> ofStart =
                assembled.savedState().map(saved -> saved.warnings(first)).orElse(List.of());
        ofStart.forEach(card::warn);
        assembled.warmupInfluent().ifPresent(warmup -> warmup.about().warnings().forEach(card::warn));
        run.influent().about().warnings().forEach(card::warn);
        if (!steady.exact()) {
            card.warn(
                    new Warning(
                            Code.NO_STEADY_STATE,
                            "",
                            "No steady state was found: the plant or a loop keeps moving on a constant influent. The run starts"
                                    + " from the state after 300 days on it, and the steady metrics are those of that instant."));
        }
        signals(
                run,
                card,
                percentiles
                        || evaluation.entries(Formulas.KEY.name()).values().stream()
                                .map(Settings::text)
                                .anyMatch(Scoring::namesPercentile));
        EvaluationLimits.score(evaluation, run, card);
        for (Signal signal : run.trace().signals()) {
            Double atRest = steady.state().values().get(signal.name());
            if (atRest != null) {
                card.put(Metrics.Metric.detail("steady." + signal.name(), signal.unit()), atRest);
            }
        }
        assembled.components().forEach(component -> component.score(run, card));
        Formulas.score(evaluation, card);
        if (card.status() == Status.OK && card.warnings().equals(ofStart)) {
            unexplainedGap(run, card)
                    .ifPresent(name -> card.warn(
                            new Warning(Code.UNDEFINED_VALUE, name, name + " has no finite value in this run.")));
        }
        return card;
    }

    /** A last guard against overflow. No signal may be undefined, unless the influent itself leaves something out. */
    private static Optional<String> unexplainedGap(Run run, Scorecard card) {
        List<String> gaps = run.trace().signals().stream()
                .map(Signal::name)
                .filter(name -> !Double.isFinite(card.get(name + ".mean")))
                .toList();
        boolean unstated = gaps.stream()
                .anyMatch(name -> name.startsWith("influent.")
                        && Arrays.stream(run.window(name)).anyMatch(Double::isNaN));
        return unstated ? Optional.empty() : gaps.stream().findFirst().map(name -> name + ".mean");
    }

    private static void signals(Run run, Scorecard card, boolean percentiles) {
        Map<String, double[]> flows = new HashMap<>();
        for (Signal signal : run.trace().signals()) {
            String name = signal.name();
            double[] samples = run.window(name);
            double mean = run.trace().has(signal.weight())
                    ? Statistics.mean(samples, flows.computeIfAbsent(signal.weight(), run::window))
                    : Statistics.mean(samples);
            Statistics.Spread spread = percentiles ? Statistics.spread(samples) : Statistics.range(samples);
            card.put(
                    Metrics.Metric.statistic(name + ".mean", signal.unit()),
                    spread.min() == spread.max() ? spread.min() : mean);
            card.put(Metrics.Metric.statistic(name + ".min", signal.unit()), spread.min());
            card.put(Metrics.Metric.statistic(name + ".max", signal.unit()), spread.max());
            if (percentiles) {
                card.put(Metrics.Metric.statistic(name + ".p50", signal.unit()), spread.p50());
                card.put(Metrics.Metric.statistic(name + ".p95", signal.unit()), spread.p95());
            }
        }
    }
}
