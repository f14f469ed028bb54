package weir.internal.benchmarks.methods.compare;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import weir.internal.benchmarks.execution.RunPlan;
import weir.internal.benchmarks.methods.decision.OptionSelection;
import weir.internal.benchmarks.run.EvaluatedOption;
import weir.internal.benchmarks.run.ScenarioResult;
import weir.internal.benchmarks.study.DisplayedMetrics;
import weir.internal.benchmarks.study.Replicates;
import weir.internal.benchmarks.study.RunPlans;
import weir.internal.benchmarks.study.Study;
import weir.internal.benchmarks.study.StudyMethod;
import weir.internal.benchmarks.study.StudyResultBuilder;
import weir.internal.core.report.Section;
import weir.internal.core.report.Table;
import weir.internal.core.report.Warning;
import weir.internal.core.settings.Key;
import weir.internal.core.settings.Range;
import weir.internal.scenarios.ResolvedScenario;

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
        OptionSelection selection = new OptionSelection(study.settings());
        Map<String, List<EvaluatedOption>> replicates = run(study, strategies, selection);
        List<EvaluatedOption> options = replicates.entrySet().stream()
                .map(entry -> selection.score(Replicates.mean(entry.getValue())
                        .withSettings(EvaluatedOption.settings(Map.of("strategy", entry.getKey())))))
                .toList();
        int count = study.settings().whole(Replicates.KEY.name());
        StudyResultBuilder resultBuilder = new StudyResultBuilder(study, options)
                .fact(options.size() + " strategies on the same influent and noise"
                        + (count == 1 ? "" : "; means of " + count + " replicates"));
        warnings.forEach(resultBuilder::warn);
        EvaluatedOption shownInFull = selection.choose(options, resultBuilder).orElse(options.get(0));
        resultBuilder.showing(shownInFull.shortLabel(), () -> strategies.scenario(shownInFull.shortLabel(), scenario));
        rank(selection.ranked(options), options.get(0), resultBuilder);
        new ComparisonReport(
                        options,
                        replicates,
                        DisplayedMetrics.of(study, selection.metrics(), options, METRICS_SHOWN),
                        study.settings().number("confidence"))
                .report(resultBuilder);
        resultBuilder.sections(
                () -> StrategyCharts.of(study, strategies, options).stream().toList());
        return resultBuilder.result();
    }

    /** @param ranked the best first, each with the metric that ranks them as its one criterion */
    private static void rank(
            List<EvaluatedOption> ranked, EvaluatedOption reference, StudyResultBuilder resultBuilder) {
        if (ranked.size() <= 2) {
            return; // the sentence on the best names them all
        }
        String metric = ranked.get(0).criteria().keySet().iterator().next();
        List<List<Object>> rows = new ArrayList<>();
        for (EvaluatedOption option : ranked) {
            double value = option.value(metric);
            rows.add(List.of(rows.size() + 1, option.shortLabel(), value, value - reference.value(metric)));
        }
        List<String> heads = List.of("rank", "strategy", metric, "less that of " + reference.shortLabel());
        resultBuilder.section(Section.of("Ranking", new Table("", heads, rows)).alsoInSummary());
    }

    /** Here each replicate is an option of its own, since the pairing needs them apart. */
    private static Map<String, List<EvaluatedOption>> run(
            Study study, Strategies strategies, OptionSelection selection) {
        int count = study.settings().whole(Replicates.KEY.name());
        List<String> names = List.copyOf(strategies.written().keySet());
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
        RunPlan others = RunPlans.of(study.scenario().with("study." + Replicates.KEY.name(), 1));
        List<EvaluatedOption> runs = study.only(strategies.around(others)).evaluate(asked, run -> {
            // Only the means are scored, but a metric that is misspelt should not wait for them.
            selection.score(run);
            return run;
        });
        Map<String, List<EvaluatedOption>> replicates = new LinkedHashMap<>();
        for (int i = 0; i < names.size(); i++) {
            replicates.put(names.get(i), runs.subList(i * count, (i + 1) * count));
        }
        return replicates;
    }
}
