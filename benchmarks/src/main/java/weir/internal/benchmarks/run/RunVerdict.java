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
import weir.internal.core.settings.Settings;
import weir.internal.simulator.results.Assessment;
import weir.internal.simulator.results.Metrics;
import weir.internal.simulator.results.Run;
import weir.internal.simulator.results.Scorecard;
import weir.internal.simulator.results.ScoredComponent;
import weir.internal.simulator.results.Status;

/** Words the answer of a single run: how it stands against its limits and its plant's rules. */
final class RunVerdict {
    private static final int MAX_FIGURES = 6;

    private RunVerdict() {}

    static Verdict of(AssembledRun assembled, Run run, Scorecard card) {
        Metrics metrics = card.metrics();
        Settings evaluation = assembled.scenario().settings().get("evaluation");
        List<Finding> limits = new ArrayList<>(EvaluationLimits.findings(evaluation, run));
        List<Finding> remarks = new ArrayList<>();
        List<Finding> answers = new ArrayList<>();
        List<String> figures = new ArrayList<>();
        for (ScoredComponent component : assembled.components()) {
            Assessment own = component.assess(run, metrics);
            own.answer().ifPresent(answers::add);
            limits.addAll(own.rules());
            remarks.addAll(own.remarks());
            figures.addAll(own.figures());
        }
        List<String> headline = new ArrayList<>();
        List<Finding> findings = new ArrayList<>(remarks);
        boolean works = card.status() != Status.FAILED && card.status() != Status.INFEASIBLE;
        if (!works && answers.isEmpty()) {
            answers.add(new Finding(
                    Tone.BAD,
                    "The run's status is " + card.status().word() + ": "
                            + card.outcome().replace('_', ' ') + "."));
        }
        List<Warning> warnings = new ArrayList<>(card.warnings());
        for (Warning warning : card.warnings()) {
            if (warning.code() == Warning.Code.WASHOUT) {
                // Its first sentence is the answer, and the rest is advice.
                answers.add(new Finding(Tone.BAD, Phrases.stopped(warning.text().split("\\. ", 2)[0])));
                warnings.remove(warning);
            }
        }
        answers.forEach(answer -> headline.add(answer.text()));
        if (works) {
            if (answers.isEmpty() || !limits.isEmpty()) {
                headline.add(Tally.of(count(limits, Tone.BAD), count(limits, Tone.DOUBTFUL), count(limits, Tone.GOOD)));
            }
            findings.addAll(GraveWarnings.findings(warnings));
        }
        // Kept limits would crowd out the broken ones, and a plant that cannot work keeps none, whatever its equations
        // give.
        boolean listKept = works && count(limits, Tone.BAD) == 0;
        findings.addAll(
                0,
                limits.stream()
                        .filter(limit -> listKept || limit.tone() != Tone.GOOD)
                        .toList());
        Meanings meanings = new Meanings(assembled.scenario(), Optional.of(run), Stream.of(metrics));
        Tone tone = answers.stream()
                .map(Finding::tone)
                .min(Comparator.naturalOrder())
                .orElse(limits.isEmpty() ? Tone.NEUTRAL : Tone.GOOD);
        return new Verdict(
                        tone,
                        String.join(" ", headline),
                        List.of(),
                        meanings.figures(metrics, figures).stream()
                                .limit(MAX_FIGURES)
                                .toList())
                .with(findings);
    }

    private static long count(List<Finding> limits, Tone tone) {
        return limits.stream().filter(limit -> limit.tone() == tone).count();
    }
}
