package weir.internal.benchmarks.methods.ensemble;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import weir.internal.benchmarks.execution.RunPlan;
import weir.internal.benchmarks.execution.Trial;
import weir.internal.benchmarks.run.EvaluatedOption;
import weir.internal.benchmarks.run.ScenarioResult;
import weir.internal.benchmarks.study.CombinedRuns;
import weir.internal.benchmarks.study.Constraints;
import weir.internal.benchmarks.study.DisplayedMetrics;
import weir.internal.benchmarks.study.Ensemble;
import weir.internal.benchmarks.study.MetricBound;
import weir.internal.benchmarks.study.Permit;
import weir.internal.benchmarks.study.ReliabilityCount;
import weir.internal.benchmarks.study.Requirement;
import weir.internal.benchmarks.study.Study;
import weir.internal.benchmarks.study.StudyMethod;
import weir.internal.benchmarks.study.StudyResultBuilder;
import weir.internal.benchmarks.study.TrialRuns;
import weir.internal.benchmarks.study.TrialTable;
import weir.internal.benchmarks.study.Trials;
import weir.internal.core.report.Element;
import weir.internal.core.report.Section;
import weir.internal.core.report.Table;
import weir.internal.core.report.Verdict;
import weir.internal.core.settings.Key;
import weir.internal.simulator.results.Limit;
import weir.internal.simulator.results.Metrics;
import weir.internal.simulator.results.Scorecard;
import weir.internal.simulator.results.Status;

/** {@code method: ensemble}: the scenario as it is, on every member. The members are its options. */
public final class EnsembleMethod implements StudyMethod {
    private static final List<String> STATISTICS = List.of("mean", "min", "p5", "p50", "p95", "max");
    private static final int MAX_SHOWN = 24;
    private static final int FIGURES = 4;

    @Override
    public String name() {
        return Ensemble.KEY.name();
    }

    @Override
    public List<Key> settings() {
        return List.of(
                Key.list(
                                "constraints",
                                "what each member must keep; by default, evaluation.limits and the plant's rules",
                                Constraints.KEYS)
                        .optional(),
                DisplayedMetrics.KEY);
    }

    @Override
    public ScenarioResult carryOut(Study study) {
        Ensemble ensemble = Ensemble.of(study.scenario())
                .orElseThrow(() -> study.settings().error("it needs an ensemble, such as `ensemble: {members: 50}`"));
        TrialRuns runs = study.trials().withMembers(new RunPlan.Single()).pooled(List.of());
        List<Trial> results = study.only(runs.plan())
                .evaluateUnjudged(
                        IntStream.range(0, ensemble.size())
                                .mapToObj(ensemble::member)
                                .toList(),
                        result -> {
                            // So that a misspelt metric does not wait for all the members.
                            if (!result.option().failed()) {
                                constraints(
                                        study,
                                        DisplayedMetrics.check(study.settings(), result.option())
                                                .metrics());
                            }
                            return result;
                        });
        List<EvaluatedOption> members = results.stream().map(Trial::option).toList();
        EvaluatedOption whole = ensemble.combine(members);
        StudyResultBuilder resultBuilder = new StudyResultBuilder(study, members)
                .optionsAre("members")
                .fact(ensemble.size() + " influent series")
                .showing("First member", () -> study.scenario().with(ensemble.member(0)));
        if (whole.failed()) {
            return resultBuilder.status(Status.FAILED, whole.outcome()).result();
        }

        Metrics first = members.get(0).metrics();
        List<Requirement> constraints = constraints(study, first);
        ReliabilityCount reliability = new ReliabilityCount(
                TrialTable.join(results.stream()
                        .map(result -> runs.table(result, first))
                        .toList()),
                study.trials().count(),
                constraints.isEmpty() ? Permit.requirements(study.scenario(), first) : constraints);
        Scorecard card = new Scorecard();
        reliability.score(card);
        reliability
                .requirements()
                .forEach(one -> card.put(
                        Trials.chance(one.metric(), "met_percent"),
                        "%",
                        "share of the " + reliability.count().noun() + " that keep it",
                        reliability.of(one).percent()));
        reliability.section().ifPresent(resultBuilder::section);
        CombinedRuns.partialMeans(members).ifPresent(resultBuilder::warn);
        List<String> shown = shown(study, constraints, members);
        return resultBuilder
                .metrics(new Metrics.Builder()
                        .addAll(whole.metrics())
                        .addAll(card.metrics())
                        .build())
                .answer(words -> reliability.withConditions(
                        reliability.verdict(words.meanings().figures(whole.metrics(), shown).stream()
                                .limit(FIGURES)
                                .map(one -> new Verdict.Figure(
                                        one.name(), one.meaning() + "; mean of the members", one.value(), one.unit()))
                                .toList()),
                        members,
                        "members"))
                .section(spread(shown, members, whole.metrics()))
                .result();
    }

    private static List<Requirement> constraints(Study study, Metrics any) {
        return MetricBound.all(Constraints.of(study.settings()).items(), any).stream()
                .map(Requirement::of)
                .toList();
    }

    /** What is bounded or limited, then what the user asks for, or else the plant's figures that differ between members. */
    private static List<String> shown(Study study, List<Requirement> constraints, List<EvaluatedOption> members) {
        Metrics first = members.get(0).metrics();
        List<String> about =
                new ArrayList<>(constraints.stream().map(Requirement::metric).toList());
        List<String> peaks = Permit.extremes(study.scenario(), first).stream()
                .map(Requirement::metric)
                .toList();
        for (String signal : study.scenario()
                .settings()
                .get("evaluation")
                .entries(Limit.KEY.name())
                .keySet()) {
            about.add(signal + ".mean");
            peaks.stream().filter(peak -> peak.startsWith(signal + ".")).forEach(about::add);
            about.add(signal + ".max");
        }
        if (about.isEmpty() && !study.settings().has(DisplayedMetrics.KEY.name())) {
            first.list().stream()
                    .map(Metrics.Metric::name)
                    .filter(name -> name.matches("effluent\\.[^.]+\\.mean"))
                    .forEach(about::add);
        }
        // Balances are round-off, and how the loops behave says little of the influent.
        List<String> details = Stream.concat(
                        Stream.of("balance."),
                        study.scenario().settings().items("control").stream()
                                .filter(loop -> loop.has("move"))
                                .map(loop -> loop.text("name") + "."))
                .toList();
        return DisplayedMetrics.of(study, about, members, Integer.MAX_VALUE).metrics().stream()
                .filter(name -> study.settings().has(DisplayedMetrics.KEY.name())
                        || about.contains(name)
                        || details.stream().noneMatch(name::startsWith))
                .filter(first::has)
                .limit(
                        study.settings().has(DisplayedMetrics.KEY.name())
                                ? Integer.MAX_VALUE
                                : Math.max(Set.copyOf(about).size(), MAX_SHOWN))
                .toList();
    }

    private static Section spread(List<String> shown, List<EvaluatedOption> members, Metrics whole) {
        List<String> asked = whole.list().stream()
                .map(Metrics.Metric::name)
                .filter(name -> name.startsWith("ensemble."))
                .toList();
        List<String> columns = new ArrayList<>(List.of("metric", "unit"));
        columns.addAll(STATISTICS);
        List<List<Object>> rows = new ArrayList<>();
        for (String metric : shown) {
            double[] values = CombinedRuns.values(members, metric);
            List<Object> row =
                    new ArrayList<>(List.of(metric, whole.metric(metric).unit()));
            STATISTICS.forEach(word -> row.add(Ensemble.statistic(word, values)));
            rows.add(row);
        }
        List<Element> elements =
                new ArrayList<>(List.of(new Table("options.csv has every metric of every member", columns, rows)));
        if (!asked.isEmpty()) {
            elements.add(whole.table("", asked));
        }
        return Section.of("Across the ensemble", elements).alsoInSummary();
    }
}
