package weir.internal.benchmarks.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import weir.internal.benchmarks.run.EvaluatedOption;
import weir.internal.core.report.Phrases;
import weir.internal.core.report.Verdict;
import weir.internal.core.report.Verdict.Finding;
import weir.internal.core.report.Verdict.Tone;
import weir.internal.core.settings.Formatting;
import weir.internal.simulator.results.Status;

/**
 * Words the choice of the best option. None is named where several are equally good, or where all its rivals failed.
 *
 * @param ranked the options that can be chosen, the best first; not empty
 * @param value what they are ranked by
 * @param metric the name of that; empty for a weighted score
 * @param tolerance values that differ by no more than this share are equal
 */
public record Winner(
        List<EvaluatedOption> ranked,
        ToDoubleFunction<EvaluatedOption> value,
        String metric,
        boolean maximize,
        double tolerance) {
    /** A setting that has no effect can still change the integrator's steps, and so a result's last digits. */
    private static final double ROUND_OFF = 1e-6;

    public static Winner of(Objective objective, List<EvaluatedOption> ranked) {
        return new Winner(ranked, objective::value, objective.name(), objective.maximize(), ROUND_OFF);
    }

    public static Winner byScore(List<EvaluatedOption> ranked) {
        return new Winner(ranked, EvaluatedOption::score, "", true, ROUND_OFF);
    }

    /** The last options of a search are all but equal by design, so they tie only if exactly equal or if all do. */
    public static Winner ofSearch(
            Objective objective, ToDoubleFunction<EvaluatedOption> value, List<EvaluatedOption> ranked) {
        Winner loose = new Winner(ranked, value, objective.name(), objective.maximize(), ROUND_OFF);
        return loose.tied().size() == ranked.size()
                ? loose
                : new Winner(ranked, value, objective.name(), objective.maximize(), 0);
    }

    public EvaluatedOption best() {
        return ranked.get(0);
    }

    /** The best, and any that equal it. */
    public List<EvaluatedOption> tied() {
        return ranked.stream().takeWhile(this::equalsBest).toList();
    }

    private boolean equalsBest(EvaluatedOption option) {
        double best = value.applyAsDouble(best());
        double other = value.applyAsDouble(option);
        return other == best || Math.abs(other - best) <= tolerance * Math.abs(best);
    }

    /**
     * Makes it the result's best option, and the study's answer.
     *
     * @param counted the metrics that the study took into account in choosing
     */
    public void report(List<String> counted, StudyResultBuilder resultBuilder) {
        String title = tied().size() > 1 ? "First of the equal options" : "Best option";
        BrokenLimits.warn(best(), "The " + title.toLowerCase(Locale.ROOT), counted, resultBuilder);
        resultBuilder.best(best(), title).answer(this::verdict);
    }

    public Verdict verdict(StudyVerdict words) {
        Verdict verdict = tied().size() > 1 ? tie(words) : alone(words);
        long infeasible = words.options().stream()
                .filter(option -> option.status() != Status.OK && !option.failed())
                .count();
        long undefined = words.options().stream()
                        .filter(option -> option.status() == Status.OK)
                        .count()
                - ranked.size();
        String all = " of the " + words.count(words.options().size());
        List<Finding> findings = new ArrayList<>();
        if (infeasible > 0) {
            findings.add(new Finding(
                    Tone.NEUTRAL,
                    infeasible + all + (infeasible == 1 ? " is" : " are") + " infeasible, and could not be chosen."));
        }
        if (undefined > 0) {
            findings.add(new Finding(
                    Tone.DOUBTFUL, metric + " has no value for " + undefined + all + ", which could not be compared."));
        }
        return verdict.with(findings);
    }

    private Verdict alone(StudyVerdict words) {
        boolean unrivalled =
                words.options().stream().filter(option -> !option.failed()).count() == 1;
        String name = StudyVerdict.name(best());
        String opening = "The best of " + words.count(words.options().size())
                + (words.leavesToFigures(best())
                        ? ", whose settings are below, has the "
                        : " is " + (StudyVerdict.isStrategy(best()) ? name : best().label()) + ", with the ");
        String headline = unrivalled
                ? "There is no winner: only " + name + (words.options().size() == 1 ? " was tried" : " could be run")
                        + ", and its " + measure(words) + " is " + amount(best()) + "."
                : opening + superlative() + " " + measure(words) + ": " + amount(best()) + ".";
        List<Finding> findings = new ArrayList<>();
        Optional<EvaluatedOption> reference = words.reference(best());
        reference.flatMap(one -> against(one)).ifPresent(findings::add);
        if (tolerance > 0 && ranked.size() > 1 && !reference.equals(Optional.of(ranked.get(1)))) {
            findings.add(new Finding(
                    Tone.NEUTRAL,
                    "Next is " + StudyVerdict.name(ranked.get(1)) + ", with " + amount(ranked.get(1))
                            + (amount(ranked.get(1)).equals(amount(best())) ? " too, to these digits." : ".")));
        }
        return words.on(best(), unrivalled ? Tone.DOUBTFUL : Tone.GOOD, headline, words.askedMetrics(metric))
                .with(findings);
    }

    private Optional<Finding> against(EvaluatedOption reference) {
        String called = StudyVerdict.isStrategy(reference) ? "the reference" : "the scenario as written";
        double base = reference.failed() ? Double.NaN : value.applyAsDouble(reference);
        if (Double.isNaN(base)) {
            return Optional.empty();
        }
        if (reference.settings().equals(best().settings())) {
            return Optional.of(new Finding(Tone.NEUTRAL, "That is " + called + "."));
        }
        String whose = called
                + (StudyVerdict.isStrategy(reference) ? ", " + reference.shortLabel() : "")
                + (reference.status() == Status.OK ? "" : ", which is infeasible");
        double change = value.applyAsDouble(best()) - base;
        String by = equalsBest(reference)
                ? "the same as"
                : (base == 0 ? "" : Formatting.number(100 * Math.abs(change / base), 3) + " % ")
                        + (change < 0 ? "less than" : "more than");
        return Optional.of(
                new Finding(Tone.NEUTRAL, "That is " + by + " the " + amount(reference) + " of " + whose + "."));
    }

    private Verdict tie(StudyVerdict words) {
        List<EvaluatedOption> tied = tied();
        boolean all = tied.size() == words.options().size();
        String headline = "There is no winner: "
                + (all
                        ? (tied.size() == 2 ? "both of the " : "all ") + words.count(tied.size()) + " have the same "
                        : tied.size() + " of the " + words.count(words.options().size()) + " tie for the "
                                + superlative() + " ")
                + measure(words) + ", " + amount(best()) + ".";
        List<Finding> findings = new ArrayList<>();
        if (!all) {
            findings.add(new Finding(
                    Tone.NEUTRAL,
                    "They are "
                            + Phrases.list(tied.stream()
                                    .map(EvaluatedOption::shortLabel)
                                    .toList())
                            + (StudyVerdict.isStrategy(best())
                                    ? ""
                                    : " ("
                                            + String.join(
                                                    " / ", best().settings().keySet()) + ")")
                            + "."));
        }
        findings.addAll(OptionLimits.among(tied));
        return new Verdict(
                        Tone.DOUBTFUL, headline, List.of(), words.meanings().figures(best().metrics(), List.of(metric)))
                .with(findings);
    }

    private String measure(StudyVerdict words) {
        return metric.isEmpty()
                ? "score (the weighted criteria, each from 0 at its worst to 1 at its best)"
                : words.meanings().named(metric);
    }

    private String superlative() {
        return maximize ? "highest" : "lowest";
    }

    private String amount(EvaluatedOption option) {
        return Phrases.amount(value.applyAsDouble(option), DisplayedMetrics.unit(metric, ranked));
    }
}
