/** A detention basin's effluent solids as a distribution: the k-C* model under uncertainty, after Park et al. (2011). */
@NullMarked
package weir.internal.plants.stormwater;

import org.jspecify.annotations.NullMarked;
