/** Runs that another program takes forward, as their controller. */
@NullMarked
package weir.internal.benchmarks.step;

import org.jspecify.annotations.NullMarked;
