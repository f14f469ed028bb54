package weir.internal.benchmarks.tune;

import weir.internal.benchmarks.Option;
import weir.internal.controllers.tuning.Margins;

/** Gains that have been run on the full plant. */
record Tuning(Proposal proposal, Margins margins, Option option) {}
