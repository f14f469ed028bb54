/** The protocol of {@code weir step}. */
@NullMarked
package weir.internal.cli.step;

import org.jspecify.annotations.NullMarked;
