package weir.internal.benchmarks.compare;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import weir.internal.benchmarks.Option;
import weir.internal.benchmarks.Result;
import weir.internal.benchmarks.decision.Choice;
import weir.internal.benchmarks.execution.Expansion;
import weir.internal.benchmarks.study.Expansions;
import weir.internal.benchmarks.study.Findings;
import weir.internal.benchmarks.study.Replicates;
import weir.internal.benchmarks.study.Shown;
import weir.internal.benchmarks.study.Study;
import weir.internal.benchmarks.study.StudyMethod;
import weir.internal.scenarios.Scenario;
import weir.internal.simulator.report.Section;
import weir.internal.simulator.report.Table;
import weir.internal.simulator.settings.Key;
import weir.internal.simulator.settings.Range;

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
        return Stream.concat(Stream.of(Strategies.KEY, confidence), Choice.KEYS.stream())
                .toList();
    }

    @Override
    public Result carryOut(Study study) {
        Scenario scenario = study.scenario();
        List<String> warnings = new ArrayList<>();
        Strategies strategies = Strategies.of(scenario, warnings::add);
        Choice choice = new Choice(study.settings());
        Map<String, List<Option>> replicates = run(study, strategies, choice);
        List<Option> options = replicates.entrySet().stream()
                .map(entry -> choice.judge(Replicates.mean(entry.getValue())
                        .withSettings(Option.settings(Map.of("strategy", entry.getKey())))))
                .toList();
        int count = study.settings().whole(Replicates.KEY.name());
        Findings findings = new Findings(study, options)
                .fact(options.size() + " strategies on the same influent and noise"
                        + (count == 1 ? "" : "; means of " + count + " replicates"));
        warnings.forEach(findings::warn);
        Option shownInFull = choice.choose(options, findings).orElse(options.get(0));
        findings.showing(shownInFull.shortLabel(), () -> strategies.scenario(shownInFull.shortLabel(), scenario));
        rank(choice.ranked(options), options.get(0), findings);
        new SideBySide(
                        options,
                        replicates,
                        Shown.of(study, choice.metrics(), options, METRICS_SHOWN),
                        study.settings().number("confidence"))
                .report(findings);
        Overlay.of(study, strategies, options).ifPresent(findings::section);
        return findings.result();
    }

    /** @param ranked the best first, each with the metric that ranks them as its one criterion */
    private static void rank(List<Option> ranked, Option reference, Findings findings) {
        if (ranked.size() <= 2) {
            return; // the sentence on the best names them all
        }
        String metric = ranked.get(0).criteria().keySet().iterator().next();
        List<List<Object>> rows = new ArrayList<>();
        for (Option option : ranked) {
            double value = option.value(metric);
            rows.add(List.of(rows.size() + 1, option.shortLabel(), value, value - reference.value(metric)));
        }
        List<String> heads = List.of("rank", "strategy", metric, "less that of " + reference.shortLabel());
        findings.section(Section.of("Ranking", new Table("", heads, rows)).alsoInSummary());
    }

    /** Here each replicate is an option of its own, since the pairing needs them apart. */
    private static Map<String, List<Option>> run(Study study, Strategies strategies, Choice choice) {
        int count = study.settings().whole(Replicates.KEY.name());
        List<String> names = List.copyOf(strategies.written().keySet());
        if ((long) count * names.size() > Study.MOST_OPTIONS) {
            throw study.settings()
                    .get(Replicates.KEY.name())
                    .error("with " + names.size() + " strategies that is more than the " + Study.MOST_OPTIONS
                            + " options allowed");
        }
        List<Map<String, Object>> asked = names.stream()
                .flatMap(name -> IntStream.range(0, count)
                        .mapToObj(i -> Strategies.option(name, study.scenario().seed() + i)))
                .toList();
        Expansion others = Expansions.of(study.scenario().with("study." + Replicates.KEY.name(), 1));
        List<Option> runs = study.only(strategies.around(others)).evaluate(asked, run -> {
            // Only the means are judged, but a metric that is misspelt should not wait for them.
            choice.judge(run);
            return run;
        });
        Map<String, List<Option>> replicates = new LinkedHashMap<>();
        for (int i = 0; i < names.size(); i++) {
            replicates.put(names.get(i), runs.subList(i * count, (i + 1) * count));
        }
        return replicates;
    }
}
