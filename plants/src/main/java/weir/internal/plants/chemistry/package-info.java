/** The chemistry of a surface-water plant, one raw water at a time, and its automatic dosing. It follows the USEPA Water
 * Treatment Plant Model 2.2 as adapted by Raseman et al. (2020); docs/models/water-chemistry.md has the equations. */
@NullMarked
package weir.internal.plants.chemistry;

import org.jspecify.annotations.NullMarked;
