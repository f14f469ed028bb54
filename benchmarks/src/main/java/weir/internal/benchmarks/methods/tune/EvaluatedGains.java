package weir.internal.benchmarks.methods.tune;

import weir.internal.benchmarks.run.EvaluatedOption;
import weir.internal.controllers.tuning.StabilityMargins;

/**
 * Gains that have been run on the full plant.
 *
 * @param option the run that gives the error, without the time that is held out
 * @param travelRun the run to which the limit on travel applies: the same, or one with nothing held out
 */
record EvaluatedGains(
        CandidateGains candidate, StabilityMargins margins, EvaluatedOption option, EvaluatedOption travelRun) {}
