package weir.internal.benchmarks.study;

import java.util.Optional;
import weir.internal.benchmarks.run.EvaluatedOption;
import weir.internal.core.report.Verdict;
import weir.internal.simulator.results.Status;

/** Words the answer of a study. */
public final class StudyVerdict {
    private StudyVerdict() {}

    static Verdict of(Status status, String outcome, Optional<EvaluatedOption> best) {
        return status == Status.OK
                ? Verdict.of(
                        Verdict.Tone.NEUTRAL,
                        best.map(option -> "Best: " + option.label() + ".").orElse("The study is done."))
                : Verdict.of(Verdict.Tone.BAD, "The study has no answer: " + outcome + ".");
    }
}
