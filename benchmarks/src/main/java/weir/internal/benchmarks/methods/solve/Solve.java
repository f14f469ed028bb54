package weir.internal.benchmarks.methods.solve;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import weir.internal.benchmarks.run.EvaluatedOption;
import weir.internal.benchmarks.run.ScenarioResult;
import weir.internal.benchmarks.study.CombinedRuns;
import weir.internal.benchmarks.study.Study;
import weir.internal.benchmarks.study.StudyMethod;
import weir.internal.benchmarks.study.StudyResultBuilder;
import weir.internal.benchmarks.study.StudyVariable;
import weir.internal.benchmarks.study.Trials;
import weir.internal.controllers.roots.SearchGoal;
import weir.internal.controllers.roots.SearchResult;
import weir.internal.controllers.roots.SetpointSearch;
import weir.internal.core.settings.Key;
import weir.internal.core.settings.Settings;
import weir.internal.scenarios.ResolvedScenario;
import weir.internal.simulator.results.Metrics;

/** The smallest value of a setting at which a metric crosses its target, taken on the side that meets it. */
public final class Solve implements StudyMethod {
    /** As a share of the range. */
    private static final double TOLERANCE = 1e-5;

    @Override
    public String name() {
        return "solve";
    }

    @Override
    public List<Key> settings() {
        return List.of(
                StudyVariable.KEY,
                SolveTarget.KEY,
                Trials.RELIABILITY,
                Key.whole("scan", 1, 1000, "equal steps in which the range is searched for the first crossing")
                        .orElse(16));
    }

    @Override
    public Trials trials(ResolvedScenario scenario) {
        return Trials.of(scenario, List.of(target(scenario).bound()));
    }

    private static SolveTarget target(ResolvedScenario scenario) {
        return new SolveTarget(scenario.settings().get("study").get(SolveTarget.KEY.name()));
    }

    @Override
    public ScenarioResult carryOut(Study study) {
        List<StudyVariable> variables = StudyVariable.all(study.settings());
        if (variables.size() != 1 || !variables.get(0).isNumeric()) {
            throw study.settings()
                    .get(StudyVariable.KEY.name())
                    .error("it must give one setting, and a range of numbers");
        }
        StudyVariable variable = variables.get(0);
        SolveTarget target = target(study.scenario());
        String solved = study.trials().bounded(target.bound(), target.isUpper());
        SetpointSearch search = new SetpointSearch(0, 1, study.settings().whole("scan"), TOLERANCE);
        Tried tried = new Tried(study, variable, option -> target.score(option, solved), new LinkedHashMap<>());

        List<EvaluatedOption> scan = tried.at(search.grid());
        Optional<EvaluatedOption> finished =
                scan.stream().filter(option -> !option.failed()).findFirst();
        if (finished.isEmpty()) {
            return new StudyResultBuilder(study, tried.all()).result();
        }
        Metrics.Metric metric = finished.get().metrics().metric(solved);
        SearchGoal goal = target.goal(metric.unit(), CombinedRuns.values(scan, solved));
        SearchResult root = search.smallestRoot(share -> tried.at(share).get(0).value(metric.name()), goal);
        boolean throughout = !root.reached()
                && scan.stream()
                        .allMatch(option -> target.isLimit()
                                ? goal.metBy(option.value(solved))
                                : option.value(solved) == goal.limit());
        EvaluatedOption solution =
                throughout ? scan.get(0) : tried.at(root.setting()).get(0);
        boolean atBound = Stream.of(scan.get(0), scan.get(scan.size() - 1))
                .anyMatch(end -> end.settings().equals(solution.settings()));
        SolveResult.Kind kind = throughout ? SolveResult.Kind.MET_THROUGHOUT : SolveResult.Kind.of(root, atBound);
        return new SolveResult(variable, metric, goal, kind, solution, tried.all()).result(study);
    }

    /** The options tried so far, by their setting, so that none runs twice. */
    private record Tried(
            Study study,
            StudyVariable variable,
            UnaryOperator<EvaluatedOption> score,
            Map<Settings, EvaluatedOption> tried) {
        List<EvaluatedOption> at(double... shares) {
            List<Settings> values = Arrays.stream(shares).mapToObj(variable::at).toList();
            List<Settings> fresh = values.stream()
                    .distinct()
                    .filter(value -> !tried.containsKey(value))
                    .toList();
            if (!fresh.isEmpty()) {
                List<EvaluatedOption> options = study.evaluate(
                        fresh.stream()
                                .map(value -> Map.of(variable.path(), value))
                                .toList(),
                        score);
                IntStream.range(0, fresh.size()).forEach(i -> tried.put(fresh.get(i), options.get(i)));
            }
            return values.stream()
                    .map(value -> Objects.requireNonNull(tried.get(value)))
                    .toList();
        }

        List<EvaluatedOption> all() {
            return tried.values().stream()
                    .sorted(Comparator.comparingDouble(variable::number))
                    .toList();
        }
    }
}
