/** The controller {@code auto-dose}: rules that find the six doses for each raw water. */
@NullMarked
package weir.internal.plants.chemistry.dosing;

import org.jspecify.annotations.NullMarked;
