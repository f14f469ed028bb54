package weir.internal.benchmarks.decision;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import weir.internal.benchmarks.Option;
import weir.internal.benchmarks.study.Aim;
import weir.internal.benchmarks.study.BrokenLimits;
import weir.internal.benchmarks.study.Constraints;
import weir.internal.benchmarks.study.Findings;
import weir.internal.benchmarks.study.Shown;
import weir.internal.simulator.Status;
import weir.internal.simulator.report.Element;
import weir.internal.simulator.report.Section;
import weir.internal.simulator.settings.Key;
import weir.internal.simulator.settings.Settings;
import weir.internal.simulator.settings.Words;

/** How a study that runs a fixed list of options judges them, and picks the best if it is asked to. */
public final class Choice {
    public static final List<Key> KEYS = Stream.of(
                    List.of(Constraints.KEY), Aim.KEYS, Decision.KEYS, List.of(Shown.KEY))
            .flatMap(List::stream)
            .toList();

    private final Settings study;
    private final Constraints constraints;
    private final Optional<Aim> aim;
    private final Optional<Decision> decision;

    public Choice(Settings study) {
        this.study = study;
        constraints = Constraints.of(study);
        aim = Aim.find(study);
        decision = Decision.of(study);
        if (aim.isPresent() && decision.isPresent()) {
            throw aim.get().metric().error("the study has criteria too, and only one of the two can choose the best");
        }
    }

    /** The option with its verdict, criteria and score. */
    public Option judge(Option option) {
        if (option.failed()) {
            return option;
        }
        Option judged = constraints.judge(Shown.check(study, option));
        return aim.map(one -> judged.withScore(Map.of(one.name(), one.value(judged)), Double.NaN))
                .or(() -> decision.map(one -> one.score(judged)))
                .orElse(judged);
    }

    /** The metrics that it aims at or bounds. */
    public List<String> metrics() {
        return Stream.concat(aim.map(Aim::name).stream(), constraints.metrics().stream())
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
    public Optional<Option> choose(List<Option> options, Findings findings) {
        List<Option> feasible =
                options.stream().filter(option -> option.status() == Status.OK).toList();
        if (feasible.isEmpty()) {
            options.stream()
                    .filter(option -> !option.failed())
                    .min(Comparator.comparingDouble(constraints::violation))
                    .ifPresent(nearest -> findings.warn("No option is feasible. The nearest is " + nearest.label()
                            + (nearest.outcome().isEmpty() ? "" : ": " + nearest.outcome()) + "."));
            return Optional.empty();
        }
        return aim.flatMap(one -> byMetric(one, feasible, findings))
                .or(() -> decision.map(one -> {
                    Standings standings = new Standings(one, options);
                    standings.report(crown(standings.winner(), findings), findings);
                    return standings.winner();
                }));
    }

    /** The feasible options, best first, if a metric chooses between them. */
    public List<Option> ranked(List<Option> options) {
        return aim.map(one -> options.stream()
                        .filter(option -> option.status() == Status.OK && !Double.isNaN(one.value(option)))
                        .sorted(Comparator.comparingDouble(one::cost))
                        .toList())
                .orElse(List.of());
    }

    /** Returns what is to be said of the limits that the winner breaks. */
    private Optional<Element> crown(Option winner, Findings findings) {
        List<String> counted = new ArrayList<>(metrics());
        counted.addAll(criteria().values());
        return BrokenLimits.warn(winner, counted, findings.best(winner));
    }

    private Optional<Option> byMetric(Aim aim, List<Option> feasible, Findings findings) {
        List<Option> leaders = ranked(feasible);
        if (leaders.isEmpty()) {
            findings.warn(aim.name() + " is not defined for any feasible option, so none is the best.");
            return Optional.empty();
        }
        String unit = Shown.unit(aim.name(), leaders);
        Option best = leaders.get(0);
        String next = leaders.size() == 1
                ? ""
                : " Next is " + leaders.get(1).shortLabel() + ", with "
                        + Words.quantity(aim.value(leaders.get(1)), unit) + ".";
        List<Element> answer = new ArrayList<>(List.of(Element.paragraph("The " + aim.words() + " is "
                + Words.quantity(aim.value(best), unit) + ", at " + best.label() + "." + next)));
        crown(best, findings).ifPresent(answer::add);
        findings.section(Section.of("Best option", answer).alsoInSummary());
        return Optional.of(best);
    }
}
