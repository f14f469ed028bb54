/** Distributions of uncertain settings, ways to sample them, and statistics of the samples. */
@NullMarked
package weir.internal.simulator.sampling;

import org.jspecify.annotations.NullMarked;
