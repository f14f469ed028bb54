package weir.internal.benchmarks.study;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import weir.internal.benchmarks.execution.RunPlan;
import weir.internal.benchmarks.run.EvaluatedOption;
import weir.internal.core.settings.Key;
import weir.internal.core.settings.Range;
import weir.internal.core.settings.Settings;
import weir.internal.core.statistics.KeptShare;
import weir.internal.core.statistics.Reliability;
import weir.internal.scenarios.ResolvedScenario;
import weir.internal.simulator.results.Metrics;
import weir.internal.simulator.results.Status;

/**
 * The trials of a study: each sample of the uncertain settings, on each member of the ensemble, with each replicate's
 * seed. They are judged one by one and counted afterwards.
 */
public final class Trials {
    public static final Key RELIABILITY = Key.number(
                    Reliability.KEY.name(),
                    "",
                    Range.above(0).upTo(1),
                    "the share of the members, replicates or samples in which each constraint must hold; without it,"
                            + " 0.95 if anything is uncertain, and otherwise the constraints apply to the means")
            .optional();

    /** The share of the trials that keep all that is required, in per cent. */
    public static final String ALL_KEPT = "reliability.percent";

    private final ResolvedScenario scenario;
    private final List<Settings> bounds;
    private final RunPlan samples;
    private final RunPlan members;
    private final Optional<Reliability> reliability;

    private Trials(ResolvedScenario scenario, List<Settings> bounds, RunPlan samples, RunPlan members) {
        this.scenario = scenario;
        this.bounds = bounds;
        this.samples = samples;
        this.members = members;
        Settings study = scenario.settings().get("study");
        reliability = (study.has(RELIABILITY.name()) || sampled()) && !sources().isEmpty()
                ? Optional.of(new Reliability(study.number(RELIABILITY.name(), Reliability.USUAL)))
                : Optional.empty();
    }

    /** @param bounds what the study holds its options to, each with {@link Constraints#KEYS} */
    public static Trials of(ResolvedScenario scenario, List<Settings> bounds) {
        RunPlan single = new RunPlan.Single();
        return new Trials(
                scenario,
                bounds,
                single,
                Ensemble.of(scenario).map(RunPlan.class::cast).orElse(single));
    }

    public Trials withSamples(RunPlan other) {
        return new Trials(scenario, bounds, other, members);
    }

    public Trials withMembers(RunPlan other) {
        return new Trials(scenario, bounds, samples, other);
    }

    private boolean sampled() {
        return !(samples instanceof RunPlan.Single);
    }

    /** How many there are of each thing that differs between trials. The first sets the width of an interval. */
    private Map<String, Integer> sources() {
        Map<String, Integer> sources = new LinkedHashMap<>();
        if (!(members instanceof RunPlan.Single)) {
            sources.put("member", members.size());
        }
        if (sampled()) {
            sources.put("sample", samples.size());
        }
        int replicates = Replicates.count(scenario);
        if (replicates > 1) {
            sources.put("replicate", replicates);
        }
        return sources;
    }

    /** How many an option has, and what to call them. */
    public TrialCount count() {
        return new TrialCount(sources());
    }

    /** Present if the constraints must hold in a share of the trials, and not on the means. */
    Optional<Reliability> reliability() {
        return reliability;
    }

    /** What the study holds its options to, as written. */
    List<Settings> bounds() {
        return bounds;
    }

    /** The bounds that each trial has a value for. A statistic over the members differs only between samples. */
    List<Settings> counted() {
        return bounds.stream().filter(this::isCounted).toList();
    }

    private boolean isCounted(Settings bound) {
        return !sources().isEmpty() && (sampled() || !Ensemble.isStatistic(bound.text("metric")));
    }

    /** The metric that one side of a bound applies to: its own, or its value at the reliability. */
    public String bounded(Settings bound, boolean upper) {
        String metric = bound.text("metric");
        return reliability.isPresent() && isCounted(bound) ? chance(metric, upper ? "upper" : "lower") : metric;
    }

    /** The bounds, as they apply to an option that has been {@linkplain #judge judged}. */
    public Constraints constraints() {
        List<Settings> items = new ArrayList<>();
        for (Settings bound : new Constraints(bounds).items()) {
            if (reliability.isEmpty() || !isCounted(bound)) {
                items.add(bound);
                continue;
            }
            for (String side : List.of("min", "max")) {
                bound.find(side)
                        .ifPresent(value -> items.add(Settings.of(
                                Map.of("metric", bounded(bound, side.equals("max")), side, value), bound.origin())));
            }
        }
        return new Constraints(items);
    }

    /** The name of a figure of a bounded metric over the trials. */
    public static String chance(String metric, String figure) {
        return "chance." + metric + "." + figure;
    }

    /** Whether a metric is one that an option gets by being judged, and that no single run has. */
    public static boolean isFigure(String metric) {
        return metric.startsWith("chance.") || metric.equals(ALL_KEPT);
    }

    /** The runs of an option. */
    TrialRuns runs() {
        return runs(Conditions.of(scenario.settings().get("study"), false), Replicates.of(scenario), List.of(), false);
    }

    /** For a study that counts the trials of all its options together. It keeps the permit's metrics, and these. */
    public TrialRuns pooled(List<String> further) {
        return runs(Conditions.of(scenario.settings().get("study"), false), Replicates.of(scenario), further, true);
    }

    /** For a comparison: its options are the replicates, and a condition need not fit each of its strategies. */
    public TrialRuns ofOneReplicate() {
        return runs(Conditions.of(scenario.settings().get("study"), true), new RunPlan.Single(), List.of(), false);
    }

    private TrialRuns runs(RunPlan conditions, RunPlan replicates, List<String> further, boolean pooled) {
        List<String> watched = Stream.concat(bounds.stream().map(bound -> bound.text("metric")), further.stream())
                .flatMap(metric -> Stream.of(metric, Ensemble.underlying(metric)))
                .distinct()
                .toList();
        // Release 1 counted samples, and took the mean of all else.
        boolean needsTable = pooled || (reliability.isPresent() && count().size() > samples.size());
        return new TrialRuns(new TrialPlan(samples, conditions, members, replicates, watched, pooled, needsTable));
    }

    /**
     * Adds to an option's means how often each bound is kept and, with a reliability, the values at that reliability.
     *
     * @param table of all its trials; incomplete if it comes from a journal that holds only the means
     */
    public EvaluatedOption judge(EvaluatedOption option, TrialTable table) {
        if (option.failed() || sources().isEmpty() || table.size() != count().size()) {
            return option;
        }
        List<Requirement> requirements = MetricBound.all(counted(), option.metrics()).stream()
                .map(Requirement::of)
                .toList();
        EvaluatedOption known = withoutPartialMeans(option, table);
        Metrics.Builder all = new Metrics.Builder().addAll(known.metrics());
        String noun = count().noun();
        for (Requirement requirement : requirements) {
            String metric = requirement.metric();
            String unit = requirement.bound().unit();
            reliability.ifPresent(share -> all.add(
                            Metrics.Metric.headline(
                                    chance(metric, "lower"), unit, "what it stays above, at the reliability"),
                            share.low(table.values(metric)))
                    .add(
                            Metrics.Metric.headline(
                                    chance(metric, "upper"), unit, "what it stays below, at the reliability"),
                            share.high(table.values(metric))));
            all.add(
                    Metrics.Metric.headline(
                            chance(metric, "met_percent"), "%", "share of the " + noun + " within its bounds"),
                    count().tally(table.kept(List.of(requirement))).percent());
        }
        if (!requirements.isEmpty()) {
            all.add(
                    Metrics.Metric.headline(ALL_KEPT, "%", "share of the " + noun + " that keep every constraint"),
                    count().tally(table.kept(requirements)).percent());
        }
        EvaluatedOption counted = known.withMetrics(all.build());
        return reliability
                .map(share -> atReliability(counted, table, requirements, share))
                .orElse(counted);
    }

    /** A mean or a worst case over only the trials that have a value must not meet a bound for the rest. */
    private EvaluatedOption withoutPartialMeans(EvaluatedOption option, TrialTable table) {
        Set<String> partial = bounds.stream()
                .filter(bound -> reliability.isEmpty() || !isCounted(bound))
                .map(bound -> bound.text("metric"))
                .filter(metric -> table.unjudged(Ensemble.underlying(metric)) > 0)
                .collect(Collectors.toSet());
        Metrics means = option.metrics();
        return partial.isEmpty()
                ? option
                : option.withMetrics(new Metrics(
                        means.names(),
                        IntStream.range(0, means.list().size())
                                .mapToDouble(i ->
                                        partial.contains(means.list().get(i).name()) ? Double.NaN : means.value(i))
                                .toArray()));
    }

    private EvaluatedOption atReliability(
            EvaluatedOption option, TrialTable table, List<Requirement> requirements, Reliability share) {
        int allowed = share.allowedFailures(table.size());
        int infeasible = table.size() - table.count(Status.OK);
        if (infeasible > allowed) {
            return option;
        }
        // The plant's own bounds are chance constraints too.
        EvaluatedOption tolerated = infeasible > 0 ? option.withVerdict(Status.OK, "") : option;
        if (constraints().check(tolerated).status() != Status.OK) {
            return tolerated;
        }
        // The trials above a bound, those below it and the infeasible ones may each be few enough, and not together.
        for (Requirement requirement : requirements) {
            KeptShare tally = count().tally(table.kept(List.of(requirement)));
            if (tally.kept() < table.size() - allowed) {
                return tolerated.withVerdict(
                        Status.INFEASIBLE,
                        requirement.words() + " is kept in only " + tally.words() + " " + count().noun());
            }
        }
        return tolerated;
    }
}
