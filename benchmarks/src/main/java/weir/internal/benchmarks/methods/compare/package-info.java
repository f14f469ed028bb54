/** The study that puts strategies side by side, on the same influent and the same noise. */
@NullMarked
package weir.internal.benchmarks.methods.compare;

import org.jspecify.annotations.NullMarked;
