/** A finished run, and the metrics, warnings and verdict that are made of it. */
@NullMarked
package weir.internal.simulator.results;

import org.jspecify.annotations.NullMarked;
