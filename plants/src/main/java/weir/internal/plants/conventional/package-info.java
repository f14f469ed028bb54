/** A conventional drinking-water plant sized by design formulas, after Khezri et al. (2011). */
@NullMarked
package weir.internal.plants.conventional;

import org.jspecify.annotations.NullMarked;
