/** What every study method is built on: it asks a {@code Study} for options, and reports its {@code StudyResultBuilder}. */
@NullMarked
package weir.internal.benchmarks.study;

import org.jspecify.annotations.NullMarked;
