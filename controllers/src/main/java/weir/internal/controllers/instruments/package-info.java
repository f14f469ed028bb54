/** Sensors, with their lags, noise and faults. Actuators use the same lags. */
@NullMarked
package weir.internal.controllers.instruments;

import org.jspecify.annotations.NullMarked;
