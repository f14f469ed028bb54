package weir.internal.benchmarks.methods.decision;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import weir.internal.benchmarks.run.EvaluatedOption;
import weir.internal.benchmarks.study.Constraints;
import weir.internal.benchmarks.study.DisplayedMetrics;
import weir.internal.benchmarks.study.Objective;
import weir.internal.benchmarks.study.StudyResultBuilder;
import weir.internal.benchmarks.study.Trials;
import weir.internal.benchmarks.study.Winner;
import weir.internal.core.report.Verdict;
import weir.internal.core.report.Warning;
import weir.internal.core.report.Warning.Code;
import weir.internal.core.settings.Key;
import weir.internal.core.settings.Settings;
import weir.internal.simulator.results.Status;

/** Checks and scores a fixed list of options, and picks the best if the study has an objective or criteria. */
public final class OptionSelection {
    public static final List<Key> KEYS = Stream.of(
                    List.of(Constraints.KEY, Trials.RELIABILITY),
                    Objective.KEYS,
                    Decision.KEYS,
                    List.of(DisplayedMetrics.KEY))
            .flatMap(List::stream)
            .toList();

    private final Settings study;
    private final Constraints constraints;
    private final Optional<Objective> objective;
    private final Optional<Decision> decision;

    public OptionSelection(Settings study, Trials trials) {
        this.study = study;
        constraints = trials.constraints();
        objective = Objective.find(study);
        decision = Decision.of(study);
        if (objective.isPresent() && decision.isPresent()) {
            throw objective
                    .get()
                    .metric()
                    .error("the study has criteria too, and only one of the two can choose the best");
        }
    }

    /** The option with its verdict, criteria and score. */
    public EvaluatedOption score(EvaluatedOption option) {
        if (option.failed()) {
            return option;
        }
        EvaluatedOption checked = constraints.check(DisplayedMetrics.check(study, option));
        return objective
                .map(one -> checked.withScore(Map.of(one.name(), one.value(checked)), Double.NaN))
                .or(() -> decision.map(one -> one.score(checked)))
                .orElse(checked);
    }

    /** The metrics of the objective and the constraints. */
    public List<String> metrics() {
        return Stream.concat(objective.map(Objective::name).stream(), constraints.metrics().stream())
                .distinct()
                .toList();
    }

    /** Each criterion's name, with what it measures. */
    public Map<String, String> criteria() {
        Map<String, String> meanings = new LinkedHashMap<>();
        decision.ifPresent(
                one -> one.criteria().forEach(criterion -> meanings.put(criterion.name(), criterion.meaning())));
        return meanings;
    }

    /** Adds the best of these scored options to the result, with the reasons, and returns it. */
    public Optional<EvaluatedOption> choose(List<EvaluatedOption> options, StudyResultBuilder resultBuilder) {
        List<EvaluatedOption> feasible =
                options.stream().filter(option -> option.status() == Status.OK).toList();
        if (feasible.isEmpty()) {
            options.stream()
                    .filter(option -> !option.failed())
                    .min(Comparator.comparingDouble(constraints::violation))
                    .ifPresent(nearest -> resultBuilder
                            .warn(new Warning(
                                    Code.INFEASIBLE,
                                    "",
                                    "No option is feasible. The nearest is " + nearest.label()
                                            + (nearest.outcome().isEmpty() ? "" : ": " + nearest.outcome()) + "."))
                            .answer(words -> words.nearest(nearest, metrics())));
            return Optional.empty();
        }
        return objective
                .flatMap(one -> byMetric(one, feasible, resultBuilder))
                .or(() -> decision.map(one -> {
                    DecisionRanking ranking = new DecisionRanking(one, options);
                    Winner.byScore(ranking.ranked()).report(counted(), resultBuilder);
                    ranking.report(resultBuilder);
                    return ranking.winner();
                }));
    }

    /** The feasible options, best first, if a metric chooses between them. */
    public List<EvaluatedOption> ranked(List<EvaluatedOption> options) {
        return objective
                .map(one -> options.stream()
                        .filter(option -> option.status() == Status.OK && !Double.isNaN(one.value(option)))
                        .sorted(Comparator.comparingDouble(one::cost))
                        .toList())
                .orElse(List.of());
    }

    /** Whether an objective or criteria choose between the options. */
    public boolean chooses() {
        return objective.isPresent() || decision.isPresent();
    }

    private List<String> counted() {
        return Stream.concat(metrics().stream(), criteria().values().stream()).toList();
    }

    private Optional<EvaluatedOption> byMetric(
            Objective objective, List<EvaluatedOption> feasible, StudyResultBuilder resultBuilder) {
        List<EvaluatedOption> leaders = ranked(feasible);
        if (leaders.isEmpty()) {
            resultBuilder.warn(new Warning(
                    Code.UNDEFINED_VALUE,
                    objective.name(),
                    objective.name() + " is not defined for any feasible option, so none is the best."));
            resultBuilder.answer(words -> Verdict.of(
                    Verdict.Tone.BAD,
                    "There is no winner: " + words.meanings().named(objective.name())
                            + " has no value for any feasible option."));
            return Optional.empty();
        }
        Winner.of(objective, leaders).report(counted(), resultBuilder);
        return Optional.of(leaders.get(0));
    }
}
