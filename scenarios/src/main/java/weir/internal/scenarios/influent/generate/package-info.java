/** Synthetic influent series: resampled from a record, or drawn from a model of a river, a sewer or storms. */
@NullMarked
package weir.internal.scenarios.influent.generate;

import org.jspecify.annotations.NullMarked;
