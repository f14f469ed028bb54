package weir.internal.benchmarks.optimize;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import weir.internal.benchmarks.Option;
import weir.internal.benchmarks.search.Candidate;
import weir.internal.benchmarks.search.Search;
import weir.internal.benchmarks.study.Aim;
import weir.internal.benchmarks.study.Constraints;
import weir.internal.benchmarks.study.Shown;
import weir.internal.benchmarks.study.Study;
import weir.internal.benchmarks.study.Variable;
import weir.internal.benchmarks.uncertainty.Chance;
import weir.internal.simulator.Status;
import weir.internal.simulator.settings.Settings;

/** What a search may vary and must respect, and how it is judged. */
record Space(Study study, List<Variable> variables, Constraints constraints, List<Aim> aims) {
    private static final int MOST_VARIABLES = 200;

    static Space of(Study study, List<Aim> aims) {
        List<Variable> variables = Variable.all(study.settings());
        if (variables.isEmpty() || variables.size() > MOST_VARIABLES) {
            throw study.settings()
                    .get(Variable.KEY.name())
                    .error("a search varies from 1 to " + MOST_VARIABLES + " settings");
        }
        return new Space(Chance.over(study), variables, Chance.constraints(study.settings()), aims);
    }

    /** @param tried told of each option that is run */
    Search<Option> search(int population, int evaluations, Consumer<Option> tried) {
        study.expect(evaluations);
        return new Search<>(
                variables.size(), population, evaluations, study.scenario().seed(), points -> {
                    List<Map<String, Settings>> asked = points.stream()
                            .map(point -> Variable.option(variables, point))
                            .toList();
                    Map<Map<String, Settings>, Candidate<Option>> candidates = new HashMap<>();
                    for (Candidate<Option> candidate :
                            study.evaluate(asked.stream().distinct().toList(), this::candidate)) {
                        candidates.put(candidate.result().settings(), candidate);
                        tried.accept(candidate.result());
                    }
                    return asked.stream()
                            .map(settings -> Objects.requireNonNull(candidates.get(settings)))
                            .toList();
                });
    }

    private Candidate<Option> candidate(Option option) {
        Map<String, Double> criteria = new LinkedHashMap<>();
        aims.forEach(aim -> criteria.put(aim.name(), aim.value(option)));
        Option judged = constraints.judge(Shown.check(study.settings(), option));
        for (Aim aim : aims) {
            if (judged.status() == Status.OK && !Double.isFinite(aim.value(option))) {
                judged = judged.withVerdict(Status.INFEASIBLE, aim.name() + " is not defined");
            }
        }
        return new Candidate<>(
                aims.stream().map(aim -> aim.cost(option)).toList(),
                constraints.violation(option),
                judged.withScore(criteria, Double.NaN));
    }

    /** The objectives, then the metrics that are bounded. */
    List<String> metrics() {
        return Stream.concat(aims.stream().map(Aim::name), constraints.metrics().stream())
                .distinct()
                .toList();
    }
}
