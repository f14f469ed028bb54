package weir.internal.benchmarks.run;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import weir.internal.core.report.Phrases;
import weir.internal.core.report.Verdict;
import weir.internal.core.report.Verdict.Finding;
import weir.internal.core.report.Verdict.Tone;
import weir.internal.core.report.Warning;
import weir.internal.simulator.results.Assessment;
import weir.internal.simulator.results.Metrics;
import weir.internal.simulator.results.Run;
import weir.internal.simulator.results.Scorecard;
import weir.internal.simulator.results.Status;

/** Words the answer of a single run: how it stands against its limits and its plant's rules. */
final class RunVerdict {

    private RunVerdict() {}

    static Verdict of(AssembledRun assembled, Run run, Scorecard card) {
        Metrics metrics = card.metrics();
        List<Assessment> parts = assembled.components().stream()
                .map(component -> component.assess(run, metrics))
                .toList();
        List<Finding> limits = new ArrayList<>(
                EvaluationLimits.findings(assembled.scenario().settings().get("evaluation"), run));
        parts.forEach(part -> limits.addAll(part.rules()));
        List<Finding> answers = answers(parts, card);

        List<String> headline =
                new ArrayList<>(answers.stream().map(Finding::text).toList());
        if (works(card) && (answers.isEmpty() || !limits.isEmpty())) {
            headline.add(Tally.of(count(limits, Tone.BAD), count(limits, Tone.DOUBTFUL), count(limits, Tone.GOOD)));
        }
        Tone tone = answers.stream()
                .map(Finding::tone)
                .min(Comparator.naturalOrder())
                .orElse(limits.isEmpty() ? Tone.NEUTRAL : Tone.GOOD);
        List<Verdict.Figure> figures = new Meanings(assembled.scenario(), Optional.of(run), Stream.of(metrics))
                .figures(
                        metrics,
                        parts.stream().flatMap(part -> part.figures().stream()).toList());
        return new Verdict(tone, String.join(" ", headline), List.of(), figures).with(findings(limits, parts, card));
    }

    private static boolean works(Scorecard card) {
        return card.status() != Status.FAILED && card.status() != Status.INFEASIBLE;
    }

    /** What comes before the count of the limits. */
    private static List<Finding> answers(List<Assessment> parts, Scorecard card) {
        List<Finding> answers = new ArrayList<>();
        parts.forEach(part -> part.answer().ifPresent(answers::add));
        if (!works(card) && answers.isEmpty()) {
            answers.add(new Finding(
                    Tone.BAD,
                    "The run's status is " + card.status().word() + ": "
                            + card.outcome().replace('_', ' ') + "."));
        }
        // The first sentence of that warning is the answer, and the rest is advice.
        card.warnings().stream()
                .filter(RunVerdict::isWashout)
                .forEach(warning -> answers.add(
                        new Finding(Tone.BAD, Phrases.stopped(warning.text().split("\\. ", 2)[0]))));
        return answers;
    }

    /** Kept limits would crowd out broken ones. A plant that cannot work keeps none, whatever its equations give. */
    private static List<Finding> findings(List<Finding> limits, List<Assessment> parts, Scorecard card) {
        boolean listKept = works(card) && count(limits, Tone.BAD) == 0;
        List<Finding> findings = new ArrayList<>(limits.stream()
                .filter(limit -> listKept || limit.tone() != Tone.GOOD)
                .toList());
        parts.forEach(part -> findings.addAll(part.remarks()));
        if (works(card)) {
            findings.addAll(GraveWarnings.findings(card.warnings().stream()
                    .filter(warning -> !isWashout(warning))
                    .toList()));
        }
        return findings;
    }

    private static boolean isWashout(Warning warning) {
        return warning.code() == Warning.Code.WASHOUT;
    }

    private static long count(List<Finding> limits, Tone tone) {
        return limits.stream().filter(limit -> limit.tone() == tone).count();
    }
}
