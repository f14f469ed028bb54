/** Choosing among finished options: by one metric, or by the multicriteria procedure of Flores et al. (2006). */
@NullMarked
package weir.internal.benchmarks.methods.decision;

import org.jspecify.annotations.NullMarked;
