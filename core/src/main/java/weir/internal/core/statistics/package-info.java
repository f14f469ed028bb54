/** Distributions of uncertain settings, ways to sample them, and statistics of samples. */
@NullMarked
package weir.internal.core.statistics;

import org.jspecify.annotations.NullMarked;
