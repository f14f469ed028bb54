/** The studies that search, and the evolutionary searches under them, which ask for a whole generation at a time. */
@NullMarked
package weir.internal.benchmarks.methods.optimize;

import org.jspecify.annotations.NullMarked;
