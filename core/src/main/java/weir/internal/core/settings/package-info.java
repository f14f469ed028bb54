/** How a plant, controller or study declares its settings ({@code Key}) and reads them ({@code Settings}). */
@NullMarked
package weir.internal.core.settings;

import org.jspecify.annotations.NullMarked;
