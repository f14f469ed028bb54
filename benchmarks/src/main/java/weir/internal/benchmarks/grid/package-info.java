/** The study that runs every combination of some settings. */
@NullMarked
package weir.internal.benchmarks.grid;

import org.jspecify.annotations.NullMarked;
