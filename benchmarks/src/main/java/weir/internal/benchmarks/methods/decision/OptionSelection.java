package weir.internal.benchmarks.methods.decision;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import weir.internal.benchmarks.run.EvaluatedOption;
import weir.internal.benchmarks.study.BrokenLimits;
import weir.internal.benchmarks.study.Constraints;
import weir.internal.benchmarks.study.DisplayedMetrics;
import weir.internal.benchmarks.study.Objective;
import weir.internal.benchmarks.study.StudyResultBuilder;
import weir.internal.core.report.Element;
import weir.internal.core.report.Section;
import weir.internal.core.report.Warning;
import weir.internal.core.report.Warning.Code;
import weir.internal.core.settings.Formatting;
import weir.internal.core.settings.Key;
import weir.internal.core.settings.Settings;
import weir.internal.simulator.results.Status;

/** How a study that runs a fixed list of options judges them, and picks the best if it is asked to. */
public final class OptionSelection {
    public static final List<Key> KEYS = Stream.of(
                    List.of(Constraints.KEY), Objective.KEYS, Decision.KEYS, List.of(DisplayedMetrics.KEY))
            .flatMap(List::stream)
            .toList();

    private final Settings study;
    private final Constraints constraints;
    private final Optional<Objective> objective;
    private final Optional<Decision> decision;

    public OptionSelection(Settings study) {
        this.study = study;
        constraints = Constraints.of(study);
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
    public EvaluatedOption judge(EvaluatedOption option) {
        if (option.failed()) {
            return option;
        }
        EvaluatedOption judged = constraints.judge(DisplayedMetrics.check(study, option));
        return objective
                .map(one -> judged.withScore(Map.of(one.name(), one.value(judged)), Double.NaN))
                .or(() -> decision.map(one -> one.score(judged)))
                .orElse(judged);
    }

    /** The metrics that it objectives at or bounds. */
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

    /** Adds the best of these judged options to the findings, with the reasons, and returns it. */
    public Optional<EvaluatedOption> choose(List<EvaluatedOption> options, StudyResultBuilder resultBuilder) {
        List<EvaluatedOption> feasible =
                options.stream().filter(option -> option.status() == Status.OK).toList();
        if (feasible.isEmpty()) {
            options.stream()
                    .filter(option -> !option.failed())
                    .min(Comparator.comparingDouble(constraints::violation))
                    .ifPresent(nearest -> resultBuilder.warn(new Warning(
                            Code.INFEASIBLE,
                            "",
                            "No option is feasible. The nearest is " + nearest.label()
                                    + (nearest.outcome().isEmpty() ? "" : ": " + nearest.outcome()) + ".")));
            return Optional.empty();
        }
        return objective
                .flatMap(one -> byMetric(one, feasible, resultBuilder))
                .or(() -> decision.map(one -> {
                    DecisionRanking ranking = new DecisionRanking(one, options);
                    ranking.report(crown(ranking.winner(), resultBuilder), resultBuilder);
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

    /** Returns what is to be said of the limits that the winner breaks. */
    private Optional<Element> crown(EvaluatedOption winner, StudyResultBuilder resultBuilder) {
        List<String> counted = new ArrayList<>(metrics());
        counted.addAll(criteria().values());
        return BrokenLimits.warn(winner, counted, resultBuilder.best(winner));
    }

    private Optional<EvaluatedOption> byMetric(
            Objective objective, List<EvaluatedOption> feasible, StudyResultBuilder resultBuilder) {
        List<EvaluatedOption> leaders = ranked(feasible);
        if (leaders.isEmpty()) {
            resultBuilder.warn(new Warning(
                    Code.UNDEFINED_VALUE,
                    objective.name(),
                    objective.name() + " is not defined for any feasible option, so none is the best."));
            return Optional.empty();
        }
        String unit = DisplayedMetrics.unit(objective.name(), leaders);
        EvaluatedOption best = leaders.get(0);
        String next = leaders.size() == 1
                ? ""
                : " Next is " + leaders.get(1).shortLabel() + ", with "
                        + Formatting.quantity(objective.value(leaders.get(1)), unit) + ".";
        List<Element> answer = new ArrayList<>(List.of(Element.paragraph("The " + objective.words() + " is "
                + Formatting.quantity(objective.value(best), unit) + ", at " + best.label() + "." + next)));
        crown(best, resultBuilder).ifPresent(answer::add);
        resultBuilder.section(Section.of("Best option", answer).alsoInSummary());
        return Optional.of(best);
    }
}
