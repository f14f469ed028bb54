/** The optimize and pareto studies, and their evolutionary algorithms, which evaluate a generation at a time. */
@NullMarked
package weir.internal.benchmarks.methods.optimize;

import org.jspecify.annotations.NullMarked;
