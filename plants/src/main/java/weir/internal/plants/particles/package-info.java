/** Particle removal by flocculation, settling and filtration, after Boccelli, Small and Diwekar (2007). All in SI units. */
@NullMarked
package weir.internal.plants.particles;

import org.jspecify.annotations.NullMarked;
