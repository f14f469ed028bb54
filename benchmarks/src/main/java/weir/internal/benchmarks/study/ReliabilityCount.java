package weir.internal.benchmarks.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import weir.internal.benchmarks.run.EvaluatedOption;
import weir.internal.core.report.Section;
import weir.internal.core.report.Table;
import weir.internal.core.report.Verdict;
import weir.internal.core.settings.Formatting;
import weir.internal.core.statistics.KeptShare;
import weir.internal.simulator.results.Scorecard;
import weir.internal.simulator.results.Status;

/** The answer of a study whose options are its trials: in how many of them each requirement is kept, and all together. */
public record ReliabilityCount(TrialTable table, TrialCount count, List<Requirement> requirements) {
    public KeptShare of(Requirement one) {
        return count.tally(table.kept(List.of(one)));
    }

    public KeptShare ofAll() {
        return count.tally(table.kept(requirements));
    }

    /** Adds {@code reliability.percent}, {@code .low} and {@code .high}, unless nothing is required. */
    public void score(Scorecard card) {
        if (!requirements.isEmpty()) {
            KeptShare all = ofAll();
            card.put(Trials.ALL_KEPT, "%", "share of the " + count.noun() + " that keep every limit", all.percent());
            card.put("reliability.low", "%", "the lower end of its exact 95 % interval", all.lowPercent());
            card.put("reliability.high", "%", "the upper end of its exact 95 % interval", all.highPercent());
        }
    }

    public Optional<Section> section() {
        List<List<Object>> rows = new ArrayList<>();
        requirements.forEach(one -> rows.add(row(one.words(), of(one))));
        if (requirements.size() > 1) {
            rows.add(row("all of them together", ofAll()));
        }
        return rows.isEmpty()
                ? Optional.empty()
                : Optional.of(Section.of(
                                "Chance of keeping the limits",
                                new Table("", List.of("limit", "kept in", "%", "95 % interval"), rows))
                        .alsoInSummary());
    }

    private static List<Object> row(String words, KeptShare tally) {
        return List.of(words, tally.words(), tally.percent(), tally.interval());
    }

    /** @param figures those of the study, which follow the reliability */
    public Verdict verdict(List<Verdict.Figure> figures) {
        if (requirements.isEmpty()) {
            return new Verdict(
                    Verdict.Tone.NEUTRAL,
                    "No limit was given to judge the " + count.words() + " by.",
                    List.of(),
                    figures);
        }
        KeptShare all = ofAll();
        List<Verdict.Finding> findings = new ArrayList<>();
        requirements.forEach(one -> findings.addAll(findings(one)));
        int notOk = table.size() - table.count(Status.OK);
        if (notOk > 0) {
            findings.add(new Verdict.Finding(
                    Verdict.Tone.BAD,
                    "The run failed, or the plant is infeasible, in " + notOk + " of " + table.size()
                            + ", which count as keeping no limit."));
        }
        findings.sort(Comparator.comparing(Verdict.Finding::tone));
        boolean nothingJudged = requirements.stream().allMatch(this::isNeverJudged);
        if (nothingJudged) {
            return new Verdict(
                    Verdict.Tone.DOUBTFUL,
                    "No limit was judged in any of the " + count.words() + ".",
                    findings,
                    figures);
        }
        Verdict.Tone tone = findings.get(0).tone();
        List<Requirement> neverJudged =
                requirements.stream().filter(this::isNeverJudged).toList();
        if (!neverJudged.isEmpty()) {
            // Its 0 % would read as a chance, and nothing is known of that.
            List<Requirement> judged =
                    requirements.stream().filter(one -> !isNeverJudged(one)).toList();
            return new Verdict(
                    tone,
                    neverJudged.size() + " of " + requirements.size() + " limits could not be judged in any of the "
                            + count.words() + ", so the chance of keeping them all is not known. "
                            + (judged.size() == 1 ? "The other is" : "The other " + judged.size() + " together are")
                            + keptIn(count.tally(table.kept(judged))),
                    findings,
                    figures);
        }
        findings.add(new Verdict.Finding(
                Verdict.Tone.NEUTRAL,
                "From " + count.independentInWords() + ", the chance of keeping "
                        + (requirements.size() == 1 ? "it" : "them all") + " is " + all.interval()
                        + " %, with 95 % confidence"
                        + (requirements.stream().anyMatch(one -> table.unjudged(one.metric()) > 0)
                                ? ", if what was not judged is broken."
                                : ".")));
        String headline = (requirements.size() == 1
                        ? "The limit is"
                        : (requirements.size() == 2 ? "Both" : "All " + requirements.size()) + " limits together are")
                + keptIn(all);
        List<Verdict.Figure> shown = new ArrayList<>(List.of(new Verdict.Figure(
                Trials.ALL_KEPT, "share of the " + count.noun() + " that keep every limit", all.percent(), "%")));
        shown.addAll(figures);
        return new Verdict(tone, headline, findings, shown);
    }

    private String keptIn(KeptShare all) {
        return " kept in "
                + Formatting.number(Math.rint(10 * all.kept()) / 10, 12) + " of " + count.words()
                + (all.kept() == Math.rint(all.kept()) ? "" : " on average") + ": "
                + Formatting.number(
                        Math.min(all.kept() < all.trials() ? 99.9 : 100, Math.rint(10 * all.percent()) / 10))
                + " %.";
    }

    private boolean isNeverJudged(Requirement one) {
        return table.unjudged(one.metric()) == table.size();
    }

    /**
     * Adds what is kept less often under a condition, which the count leaves out.
     *
     * @param options the samples or members
     * @param noun what they are, in the plural
     */
    public Verdict withConditions(Verdict verdict, List<EvaluatedOption> options, String noun) {
        List<EvaluatedOption> finished =
                options.stream().filter(option -> !option.failed()).toList();
        List<Verdict.Finding> findings = new ArrayList<>();
        for (String condition : Conditions.split(finished.get(0).metrics()).keySet()) {
            for (Requirement one : requirements) {
                String there = Conditions.metric(condition, one.metric());
                double broken = broken(one, CombinedRuns.values(finished, there));
                if (broken > broken(one, CombinedRuns.values(finished, one.metric()))) {
                    findings.add(new Verdict.Finding(
                            Verdict.Tone.BAD,
                            "Under " + condition + ", broken in " + Formatting.number(broken, 12) + " of "
                                    + options.size() + " " + noun + ": " + one.words() + "."));
                }
            }
        }
        return findings.isEmpty()
                ? verdict
                : verdict.and("That is without the conditions, under which the plant does worse.")
                        .with(findings);
    }

    /** How many of the values break it, to a tenth. One that is missing does not. */
    private static double broken(Requirement one, double[] values) {
        return Math.rint(10
                        * Arrays.stream(values)
                                .filter(value -> !Double.isNaN(value))
                                .map(value -> 1 - one.kept(value))
                                .sum())
                / 10;
    }

    private List<Verdict.Finding> findings(Requirement one) {
        String of = " of " + table.size() + " " + count.noun();
        int unjudged = table.unjudged(one.metric());
        double broken = broken(one, table.values(one.metric()));
        List<Verdict.Finding> findings = new ArrayList<>();
        if (broken > 0) {
            findings.add(new Verdict.Finding(
                    Verdict.Tone.BAD, "Broken in " + Formatting.number(broken, 12) + of + ": " + one.words() + "."));
        }
        if (unjudged > 0) {
            findings.add(new Verdict.Finding(
                    Verdict.Tone.DOUBTFUL,
                    "Not judged, and so not counted as kept, in " + unjudged + of + ": " + one.words() + "."));
        }
        return findings.isEmpty()
                ? List.of(new Verdict.Finding(
                        Verdict.Tone.GOOD,
                        "Kept in " + of(one).words() + " " + count.noun() + ": " + one.words() + "."))
                : findings;
    }
}
