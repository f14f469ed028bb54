/** Distributions on any settings, carried through a plant to its metrics. */
@NullMarked
package weir.internal.benchmarks.uncertainty;

import org.jspecify.annotations.NullMarked;
