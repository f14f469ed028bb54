/** The study that runs every combination of some settings. */
@NullMarked
package weir.internal.benchmarks.methods.grid;

import org.jspecify.annotations.NullMarked;
