package weir.internal.benchmarks.methods.optimize;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import weir.internal.benchmarks.run.EvaluatedOption;
import weir.internal.benchmarks.study.Objective;
import weir.internal.benchmarks.study.OptionLimits;
import weir.internal.benchmarks.study.StudyVerdict;
import weir.internal.core.report.Phrases;
import weir.internal.core.report.Verdict;
import weir.internal.core.report.Verdict.Finding;
import weir.internal.core.report.Verdict.Tone;

/** Words what a Pareto front shows: how far each objective ranges along it. */
final class FrontVerdict {
    private FrontVerdict() {}

    static Verdict of(StudyVerdict words, List<Objective> objectives, List<EvaluatedOption> front) {
        List<String> names = objectives.stream().map(Objective::name).toList();
        if (front.size() == 1) {
            return words.on(
                    front.get(0),
                    Tone.GOOD,
                    "There is no trade-off between " + Phrases.list(names)
                            + " among the options tried: one is the best in each, to within its epsilon.",
                    names);
        }
        List<Finding> findings = new ArrayList<>();
        for (Objective objective : objectives) {
            String name = objective.name();
            EvaluatedOption best = Collections.min(front, Comparator.comparingDouble(objective::cost));
            EvaluatedOption worst = Collections.max(front, Comparator.comparingDouble(objective::cost));
            findings.add(new Finding(
                    Tone.NEUTRAL,
                    words.meanings().named(name)
                            + (objective.cost(best) == objective.cost(worst)
                                    ? " is " + StudyVerdict.value(best, name) + " in all of them."
                                    : " ranges from " + StudyVerdict.value(best, name) + " at best to "
                                            + StudyVerdict.value(worst, name) + ".")));
        }
        findings.addAll(OptionLimits.among(front));
        String headline = "No option is the best in every objective. The search found " + front.size()
                + " in which one can be improved only at the cost of another.";
        return Verdict.of(Tone.NEUTRAL, headline).with(findings);
    }
}
