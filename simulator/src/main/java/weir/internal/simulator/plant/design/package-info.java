/** What passes between the least-cost study and a plant's own search for its cheapest design. */
@NullMarked
package weir.internal.simulator.plant.design;

import org.jspecify.annotations.NullMarked;
