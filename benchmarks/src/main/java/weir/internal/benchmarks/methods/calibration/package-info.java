/** The studies that fit settings to measurements. */
@NullMarked
package weir.internal.benchmarks.methods.calibration;

import org.jspecify.annotations.NullMarked;
