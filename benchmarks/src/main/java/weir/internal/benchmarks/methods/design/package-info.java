/** The least-cost study, which hands the search itself over to the plant. */
@NullMarked
package weir.internal.benchmarks.methods.design;

import org.jspecify.annotations.NullMarked;
