/**
 * What study methods share. A method runs options through a {@code Study}, and reports through a {@code
 * StudyResultBuilder}.
 */
@NullMarked
package weir.internal.benchmarks.study;

import org.jspecify.annotations.NullMarked;
