/** The study that fits settings to measured columns. */
@NullMarked
package weir.internal.benchmarks.calibration;

import org.jspecify.annotations.NullMarked;
