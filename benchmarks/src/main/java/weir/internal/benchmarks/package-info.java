/** The harness: it assembles a scenario, runs and scores it, and carries out studies of it. */
@NullMarked
package weir.internal.benchmarks;

import org.jspecify.annotations.NullMarked;
