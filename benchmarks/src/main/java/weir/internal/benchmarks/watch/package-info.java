/** Following a study while it runs: progress for people, telemetry for monitoring systems. */
@NullMarked
package weir.internal.benchmarks.watch;

import org.jspecify.annotations.NullMarked;
