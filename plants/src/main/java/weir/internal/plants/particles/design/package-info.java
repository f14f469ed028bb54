/** The search for the cheapest particle train, with and without uncertainty. */
@NullMarked
package weir.internal.plants.particles.design;

import org.jspecify.annotations.NullMarked;
