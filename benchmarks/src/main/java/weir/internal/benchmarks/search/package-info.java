/** Evolutionary searches from the MOEA Framework, asked a whole generation at a time so that it can run in parallel. They know numbers only. */
@NullMarked
package weir.internal.benchmarks.search;

import org.jspecify.annotations.NullMarked;
