package weir.internal.benchmarks.solve;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import weir.internal.benchmarks.Option;
import weir.internal.benchmarks.Result;
import weir.internal.benchmarks.study.Findings;
import weir.internal.benchmarks.study.Study;
import weir.internal.benchmarks.study.StudyMethod;
import weir.internal.benchmarks.study.Variable;
import weir.internal.controllers.roots.Goal;
import weir.internal.controllers.roots.Setpoint;
import weir.internal.controllers.roots.SetpointSearch;
import weir.internal.simulator.Metrics;
import weir.internal.simulator.settings.Key;
import weir.internal.simulator.settings.Settings;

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
                Variable.KEY,
                Target.KEY,
                Key.whole("scan", 1, 1000, "equal steps in which the range is searched for the first crossing")
                        .orElse(16));
    }

    @Override
    public Result carryOut(Study study) {
        List<Variable> variables = Variable.all(study.settings());
        if (variables.size() != 1 || !variables.get(0).isNumeric()) {
            throw study.settings().get(Variable.KEY.name()).error("it must give one setting, and a range of numbers");
        }
        Variable variable = variables.get(0);
        Target target = new Target(study.settings().get(Target.KEY.name()));
        SetpointSearch search = new SetpointSearch(0, 1, study.settings().whole("scan"), TOLERANCE);
        Trials trials = new Trials(study, variable, target, new LinkedHashMap<>());

        List<Option> scan = trials.at(search.grid());
        Optional<Option> finished =
                scan.stream().filter(option -> !option.failed()).findFirst();
        if (finished.isEmpty()) {
            return new Findings(study, trials.all()).result();
        }
        Metrics.Metric metric = finished.get().metrics().metric(target.metric());
        Goal goal = target.goal(metric.unit());
        Setpoint root = search.smallestRoot(share -> trials.at(share).get(0).value(metric.name()), goal);
        boolean throughout = !root.reached() && goal.metBy(root.result()) && target.isLimit();
        Option answer = throughout ? scan.get(0) : trials.at(root.setting()).get(0);
        Answer.Kind kind = root.reached()
                ? Answer.Kind.CROSSING
                : throughout ? Answer.Kind.MET_THROUGHOUT : Answer.Kind.missedAt(root.setting());
        return new Answer(variable, metric, goal, kind, answer, trials.all()).result(study);
    }

    /** The options tried so far, by their setting, so that none runs twice. */
    private record Trials(Study study, Variable variable, Target target, Map<Settings, Option> tried) {
        List<Option> at(double... shares) {
            List<Settings> values = Arrays.stream(shares).mapToObj(variable::at).toList();
            List<Settings> fresh = values.stream()
                    .distinct()
                    .filter(value -> !tried.containsKey(value))
                    .toList();
            if (!fresh.isEmpty()) {
                List<Option> options = study.evaluate(
                        fresh.stream()
                                .map(value -> Map.of(variable.path(), value))
                                .toList(),
                        target::judge);
                IntStream.range(0, fresh.size()).forEach(i -> tried.put(fresh.get(i), options.get(i)));
            }
            return values.stream()
                    .map(value -> Objects.requireNonNull(tried.get(value)))
                    .toList();
        }

        List<Option> all() {
            return tried.values().stream()
                    .sorted(Comparator.comparingDouble(variable::number))
                    .toList();
        }
    }
}
