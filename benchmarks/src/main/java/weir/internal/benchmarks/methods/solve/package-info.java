/** Finds the value of one setting at which a metric meets a target. */
@NullMarked
package weir.internal.benchmarks.methods.solve;

import org.jspecify.annotations.NullMarked;
