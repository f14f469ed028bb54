/** Where a program enters the harness: it loads a scenario, and runs it or carries out its study. */
@NullMarked
package weir.internal.benchmarks;

import org.jspecify.annotations.NullMarked;
