/** The studies that search: for the best value of one metric, or for the trade-offs between several. */
@NullMarked
package weir.internal.benchmarks.optimize;

import org.jspecify.annotations.NullMarked;
