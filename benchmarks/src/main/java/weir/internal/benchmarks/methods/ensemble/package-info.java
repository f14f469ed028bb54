/** What an ensemble of influent series shows beyond a study's own findings: the spread of one scenario, and a test on unseen series. */
@NullMarked
package weir.internal.benchmarks.methods.ensemble;

import org.jspecify.annotations.NullMarked;
