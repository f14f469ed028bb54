/** Turns options into runs, runs them, and journals them. An {@code Executor} decides only where each {@code Task} is done. */
@NullMarked
package weir.internal.benchmarks.execution;

import org.jspecify.annotations.NullMarked;
