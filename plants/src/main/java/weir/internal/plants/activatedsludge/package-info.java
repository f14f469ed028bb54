/** Mixed tanks in series with a Takács settler, as in Benchmark Simulation Model no. 1 (Alex et al. 2008). Days, m3, g/m3. */
@NullMarked
package weir.internal.plants.activatedsludge;

import org.jspecify.annotations.NullMarked;
