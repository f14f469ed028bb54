package weir.internal.benchmarks.methods.optimize;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import weir.internal.benchmarks.run.EvaluatedOption;
import weir.internal.benchmarks.study.Constraints;
import weir.internal.benchmarks.study.DisplayedMetrics;
import weir.internal.benchmarks.study.Objective;
import weir.internal.benchmarks.study.Study;
import weir.internal.benchmarks.study.StudyVariable;
import weir.internal.core.settings.Settings;
import weir.internal.simulator.results.Status;

/** A study's variables, constraints and objectives, which it turns into a {@link SearchProblem}. */
record SearchSpace(Study study, List<StudyVariable> variables, Constraints constraints, List<Objective> objectives) {
    private static final int MAX_VARIABLES = 200;

    static SearchSpace of(Study study, List<Objective> objectives) {
        List<StudyVariable> variables = StudyVariable.all(study.settings());
        if (variables.isEmpty() || variables.size() > MAX_VARIABLES) {
            throw study.settings()
                    .get(StudyVariable.KEY.name())
                    .error("a search varies from 1 to " + MAX_VARIABLES + " settings");
        }
        return new SearchSpace(study, variables, study.trials().constraints(), objectives);
    }

    /** @param tried told of each option that is run */
    SearchProblem<EvaluatedOption> search(int population, int evaluations, Consumer<EvaluatedOption> tried) {
        study.expect(evaluations);
        return new SearchProblem<>(
                variables.size(), population, evaluations, study.scenario().seed(), points -> {
                    List<Map<String, Settings>> asked = points.stream()
                            .map(point -> StudyVariable.option(variables, point))
                            .toList();
                    Map<Map<String, Settings>, Candidate<EvaluatedOption>> candidates = new HashMap<>();
                    for (Candidate<EvaluatedOption> candidate :
                            study.evaluate(asked.stream().distinct().toList(), this::candidate)) {
                        candidates.put(candidate.result().settings(), candidate);
                        tried.accept(candidate.result());
                    }
                    return asked.stream()
                            .map(settings -> Objects.requireNonNull(candidates.get(settings)))
                            .toList();
                });
    }

    /** Runs some further options, which do not join the search's. */
    Optional<Map<String, Settings>> bestFeasible(List<Map<String, Settings>> options) {
        return study.evaluate(options, this::candidate).stream()
                .map(Candidate::result)
                .filter(option -> option.status() == Status.OK)
                .min(Comparator.comparingDouble(objectives.get(0)::cost))
                .map(EvaluatedOption::settings);
    }

    private Candidate<EvaluatedOption> candidate(EvaluatedOption option) {
        Map<String, Double> criteria = new LinkedHashMap<>();
        objectives.forEach(objective -> criteria.put(objective.name(), objective.value(option)));
        EvaluatedOption checked = constraints.check(DisplayedMetrics.check(study.settings(), option));
        for (Objective objective : objectives) {
            if (checked.status() == Status.OK && !Double.isFinite(objective.value(option))) {
                checked = checked.withVerdict(Status.INFEASIBLE, objective.name() + " has no value");
            }
        }
        return new Candidate<>(
                objectives.stream().map(objective -> objective.cost(option)).toList(),
                constraints.violation(option),
                checked.withScore(criteria, Double.NaN));
    }

    /** The objectives, then the metrics that are bounded. */
    List<String> metrics() {
        return Stream.concat(objectives.stream().map(Objective::name), constraints.metrics().stream())
                .distinct()
                .toList();
    }
}
