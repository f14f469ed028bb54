/** Ensembles of influent series: the spread of one scenario, and the validation of a front on further members. */
@NullMarked
package weir.internal.benchmarks.methods.ensemble;

import org.jspecify.annotations.NullMarked;
