/** Distributions on any settings, carried through a plant to its metrics. */
@NullMarked
package weir.internal.benchmarks.methods.uncertainty;

import org.jspecify.annotations.NullMarked;
