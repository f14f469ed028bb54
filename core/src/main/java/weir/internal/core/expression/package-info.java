/** Arithmetic on named numbers, parsed from text. */
@NullMarked
package weir.internal.core.expression;

import org.jspecify.annotations.NullMarked;
