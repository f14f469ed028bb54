/** What a plant or a controller implements, so that scenarios and studies can use it. */
@NullMarked
package weir.internal.simulator.plant;

import org.jspecify.annotations.NullMarked;
