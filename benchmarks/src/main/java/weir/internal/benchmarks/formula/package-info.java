/** Metrics that users define by arithmetic on other metrics. */
@NullMarked
package weir.internal.benchmarks.formula;

import org.jspecify.annotations.NullMarked;
