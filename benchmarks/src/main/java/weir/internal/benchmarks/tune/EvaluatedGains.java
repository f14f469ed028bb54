package weir.internal.benchmarks.tune;

import weir.internal.benchmarks.EvaluatedOption;
import weir.internal.controllers.tuning.StabilityMargins;

/** Gains that have been run on the full plant. */
record EvaluatedGains(CandidateGains candidate, StabilityMargins margins, EvaluatedOption option) {}
