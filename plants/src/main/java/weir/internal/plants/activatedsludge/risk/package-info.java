/** The fuzzy model of Comas et al. (2008) for the risk of bulking, foaming and rising sludge. */
@NullMarked
package weir.internal.plants.activatedsludge.risk;

import org.jspecify.annotations.NullMarked;
