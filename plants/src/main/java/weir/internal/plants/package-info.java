/** The plants, one package each. */
@NullMarked
package weir.internal.plants;

import org.jspecify.annotations.NullMarked;
