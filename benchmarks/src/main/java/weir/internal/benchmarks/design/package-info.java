/** The least-cost study, which hands the search itself over to the plant. */
@NullMarked
package weir.internal.benchmarks.design;

import org.jspecify.annotations.NullMarked;
