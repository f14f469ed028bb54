package weir.internal.benchmarks.run;

import weir.internal.core.report.Verdict;
import weir.internal.simulator.results.Run;
import weir.internal.simulator.results.Scorecard;

/** Words the answer of a single run. */
final class RunVerdict {
    private RunVerdict() {}

    static Verdict of(AssembledRun assembled, Run run, Scorecard card) {
        return Verdict.of(
                Verdict.Tone.NEUTRAL,
                "The run ended with the status " + card.status().word() + ".");
    }
}
