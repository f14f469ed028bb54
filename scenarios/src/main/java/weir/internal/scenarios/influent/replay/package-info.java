/** From a dated record to a plant's influent: cleaning, filling, fractionation, and the report on all three. */
@NullMarked
package weir.internal.scenarios.influent.replay;

import org.jspecify.annotations.NullMarked;
