package weir.internal.benchmarks.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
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
        boolean nothingJudged = requirements.stream().allMatch(one -> table.unjudged(one.metric()) == table.size());
        if (nothingJudged) {
            return new Verdict(
                    Verdict.Tone.DOUBTFUL,
                    "No limit was judged in any of the " + count.words() + ".",
                    findings,
                    figures);
        }
        Verdict.Tone tone = findings.get(0).tone();
        findings.add(new Verdict.Finding(
                Verdict.Tone.NEUTRAL,
                "From " + count.independentInWords() + ", the chance of keeping "
                        + (requirements.size() == 1 ? "it" : "them all") + " is " + all.interval()
                        + " %, with 95 % confidence."));
        String headline =
                (requirements.size() == 1 ? "The limit is" : "All " + requirements.size() + " limits together are")
                        + " kept in "
                        + Formatting.number(Math.rint(10 * all.kept()) / 10, 12) + " of " + count.words()
                        + (all.kept() == Math.rint(all.kept()) ? "" : " on average") + ": "
                        + Formatting.number(
                                Math.min(all.kept() < all.trials() ? 99.9 : 100, Math.rint(10 * all.percent()) / 10))
                        + " %.";
        List<Verdict.Figure> shown = new ArrayList<>(List.of(new Verdict.Figure(
                Trials.ALL_KEPT, "share of the " + count.noun() + " that keep every limit", all.percent(), "%")));
        shown.addAll(figures);
        return new Verdict(tone, headline, findings, shown);
    }

    private List<Verdict.Finding> findings(Requirement one) {
        String of = " of " + table.size() + " " + count.noun();
        int unjudged = table.unjudged(one.metric());
        double broken = Math.rint(10
                        * Arrays.stream(table.values(one.metric()))
                                .filter(value -> !Double.isNaN(value))
                                .map(value -> 1 - one.kept(value))
                                .sum())
                / 10;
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
