/** Screening with Taguchi's orthogonal arrays, and a search that shrinks them about the best design. */
@NullMarked
package weir.internal.benchmarks.methods.taguchi;

import org.jspecify.annotations.NullMarked;
