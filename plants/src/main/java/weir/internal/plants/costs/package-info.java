/** Planning estimates of what the units of a drinking-water plant cost to build and run. */
@NullMarked
package weir.internal.plants.costs;

import org.jspecify.annotations.NullMarked;
