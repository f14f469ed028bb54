package weir.internal.benchmarks.methods.compare;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import weir.internal.benchmarks.execution.RunPlan;
import weir.internal.benchmarks.execution.Trial;
import weir.internal.benchmarks.methods.decision.OptionSelection;
import weir.internal.benchmarks.run.EvaluatedOption;
import weir.internal.benchmarks.run.ScenarioResult;
import weir.internal.benchmarks.study.DisplayedMetrics;
import weir.internal.benchmarks.study.Objective;
import weir.internal.benchmarks.study.Overview;
import weir.internal.benchmarks.study.Replicates;
import weir.internal.benchmarks.study.Study;
import weir.internal.benchmarks.study.StudyMethod;
import weir.internal.benchmarks.study.StudyResultBuilder;
import weir.internal.benchmarks.study.TrialRuns;
import weir.internal.benchmarks.study.TrialTable;
import weir.internal.benchmarks.study.Trials;
import weir.internal.core.report.Phrases;
import weir.internal.core.report.Section;
import weir.internal.core.report.Table;
import weir.internal.core.report.Warning;
import weir.internal.core.settings.Key;
import weir.internal.core.settings.Range;
import weir.internal.core.settings.Settings;
import weir.internal.scenarios.ResolvedScenario;
import weir.internal.simulator.results.Metrics;
import weir.internal.simulator.results.Status;

/** Runs each strategy with each replicate's seed, and pairs it with the first strategy seed by seed. */
public final class Compare implements StudyMethod {
    private static final int METRICS_SHOWN = 10;

    @Override
    public String name() {
        return "compare";
    }

    @Override
    public List<Key> settings() {
        Key confidence = Key.number(
                        "confidence", "", Range.between(0.5, 0.9999), "of the intervals of paired differences")
                .orElse(0.95);
        return Stream.concat(Stream.of(Strategies.KEY, confidence), OptionSelection.KEYS.stream())
                .toList();
    }

    @Override
    public ScenarioResult carryOut(Study study) {
        ResolvedScenario scenario = study.scenario();
        List<Warning> warnings = new ArrayList<>();
        Strategies strategies = Strategies.of(scenario, warnings::add);
        OptionSelection selection = new OptionSelection(study.settings(), study.trials());
        ConditionNotes.check(scenario, strategies, warnings::add);
        TrialRuns runs = study.trials().ofOneReplicate();
        Map<String, List<EvaluatedOption>> replicates = new LinkedHashMap<>();
        List<EvaluatedOption> options = new ArrayList<>();
        run(
                        study,
                        strategies.around(runs.plan()),
                        List.copyOf(strategies.written().keySet()))
                .forEach((name, results) -> {
                    List<EvaluatedOption> each =
                            results.stream().map(Trial::option).toList();
                    TrialTable table = TrialTable.join(results.stream()
                            .map(result -> runs.table(result, Metrics.NONE))
                            .toList());
                    EvaluatedOption whole = study.trials().judge(Replicates.mean(each), table);
                    replicates.put(name, each.size() == 1 ? List.of(whole) : each);
                    options.add(
                            selection.score(whole.withSettings(EvaluatedOption.settings(Map.of("strategy", name)))));
                });
        int count = study.settings().whole(Replicates.KEY.name());
        StudyResultBuilder resultBuilder = new StudyResultBuilder(study, options)
                .fact(options.size() + " strategies on the same influent and noise"
                        + (count == 1 ? "" : "; means of " + count + " replicates"));
        warnings.forEach(resultBuilder::warn);
        EvaluatedOption shownInFull = selection.choose(options, resultBuilder).orElse(options.get(0));
        resultBuilder.showing(shownInFull.shortLabel(), () -> strategies.scenario(shownInFull.shortLabel(), scenario));
        rank(selection.ranked(options), options.get(0), resultBuilder);
        DisplayedMetrics shown = DisplayedMetrics.of(study, selection.metrics(), options, METRICS_SHOWN);
        if (!selection.chooses() && options.stream().anyMatch(option -> option.status() == Status.OK)) {
            resultBuilder.answer(words -> Overview.of(words, study.settings(), shown.metrics()));
        }
        ComparisonReport report = new ComparisonReport(options, replicates, shown, study.settings());
        report.report(resultBuilder);
        report.unclearLead(selection.ranked(options)).ifPresent(resultBuilder::finding);
        resultBuilder.sections(
                () -> StrategyCharts.of(study, strategies, options).stream().toList());
        return resultBuilder.result();
    }

    /** @param ranked the best first, each with the metric that ranks them as its one criterion */
    private static void rank(
            List<EvaluatedOption> ranked, EvaluatedOption reference, StudyResultBuilder resultBuilder) {
        if (ranked.size() <= 2) {
            return; // the verdict names them all
        }
        String metric = ranked.get(0).criteria().keySet().iterator().next();
        List<List<Object>> rows = new ArrayList<>();
        for (EvaluatedOption option : ranked) {
            double value = option.value(metric);
            rows.add(List.of(rows.size() + 1, option.shortLabel(), value, value - reference.value(metric)));
        }
        List<String> heads = List.of(
                "rank",
                "strategy",
                DisplayedMetrics.label(metric, ranked),
                Phrases.labelled("less that of " + reference.shortLabel(), DisplayedMetrics.unit(metric, ranked)));
        resultBuilder.section(Section.of("Ranking", new Table("", heads, rows)).alsoInSummary());
    }

    /** Here each replicate is an option of its own, since the pairing needs them apart. */
    private static Map<String, List<Trial>> run(Study study, RunPlan plan, List<String> names) {
        int count = study.settings().whole(Replicates.KEY.name());

        if ((long) count * names.size() > Study.MAX_OPTIONS) {
            throw study.settings()
                    .get(Replicates.KEY.name())
                    .error("with " + names.size() + " strategies that is more than the " + Study.MAX_OPTIONS
                            + " options allowed");
        }
        List<Map<String, Object>> asked = names.stream()
                .flatMap(name -> IntStream.range(0, count)
                        .mapToObj(i -> Strategies.option(name, study.scenario().seed() + i)))
                .toList();
        List<Trial> runs = study.only(plan).evaluateUnjudged(asked, run -> {
            refuseUnknownMetrics(study.settings(), run.option());
            return run;
        });
        Map<String, List<Trial>> replicates = new LinkedHashMap<>();
        for (int i = 0; i < names.size(); i++) {
            replicates.put(names.get(i), runs.subList(i * count, (i + 1) * count));
        }
        return replicates;
    }

    /** Only the means are scored, but a metric that is misspelt should not wait for them. */
    private static void refuseUnknownMetrics(Settings study, EvaluatedOption run) {
        Stream.of(
                        study.items("constraints").stream().map(item -> item.get("metric")),
                        study.items("criteria").stream().map(item -> item.get("metric")),
                        study.items(DisplayedMetrics.KEY.name()).stream(),
                        Objective.find(study).map(Objective::metric).stream())
                .flatMap(names -> names)
                .filter(name -> !run.failed() && !Trials.isFigure(name.text()))
                .forEach(run.metrics()::get);
    }
}
