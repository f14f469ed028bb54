package weir.internal.benchmarks.methods.tune;

import weir.internal.benchmarks.run.EvaluatedOption;
import weir.internal.controllers.tuning.StabilityMargins;

/** Gains that have been run on the full plant. */
record EvaluatedGains(CandidateGains candidate, StabilityMargins margins, EvaluatedOption option) {}
