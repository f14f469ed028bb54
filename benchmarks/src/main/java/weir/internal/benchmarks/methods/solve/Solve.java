package weir.internal.benchmarks.methods.solve;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import weir.internal.benchmarks.run.EvaluatedOption;
import weir.internal.benchmarks.run.ScenarioResult;
import weir.internal.benchmarks.study.Study;
import weir.internal.benchmarks.study.StudyMethod;
import weir.internal.benchmarks.study.StudyResultBuilder;
import weir.internal.benchmarks.study.StudyVariable;
import weir.internal.controllers.roots.SearchGoal;
import weir.internal.controllers.roots.SearchResult;
import weir.internal.controllers.roots.SetpointSearch;
import weir.internal.core.settings.Key;
import weir.internal.core.settings.Settings;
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
                Key.whole("scan", 1, 1000, "equal steps in which the range is searched for the first crossing")
                        .orElse(16));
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
        SolveTarget target = new SolveTarget(study.settings().get(SolveTarget.KEY.name()));
        SetpointSearch search = new SetpointSearch(0, 1, study.settings().whole("scan"), TOLERANCE);
        Trials trials = new Trials(study, variable, target, new LinkedHashMap<>());

        List<EvaluatedOption> scan = trials.at(search.grid());
        Optional<EvaluatedOption> finished =
                scan.stream().filter(option -> !option.failed()).findFirst();
        if (finished.isEmpty()) {
            return new StudyResultBuilder(study, trials.all()).result();
        }
        Metrics.Metric metric = finished.get().metrics().metric(target.metric());
        SearchGoal goal = target.goal(metric.unit());
        SearchResult root = search.smallestRoot(share -> trials.at(share).get(0).value(metric.name()), goal);
        boolean throughout = !root.reached() && goal.metBy(root.result()) && target.isLimit();
        EvaluatedOption solution =
                throughout ? scan.get(0) : trials.at(root.setting()).get(0);
        SolveResult.Kind kind = root.reached()
                ? SolveResult.Kind.CROSSING
                : throughout ? SolveResult.Kind.MET_THROUGHOUT : SolveResult.Kind.missedAt(root.setting());
        return new SolveResult(variable, metric, goal, kind, solution, trials.all()).result(study);
    }

    /** The options tried so far, by their setting, so that none runs twice. */
    private record Trials(
            Study study, StudyVariable variable, SolveTarget target, Map<Settings, EvaluatedOption> tried) {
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
                        target::score);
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
