/** Process models from step tests, tuning rules, and the robustness of a loop. Times are in days. */
@NullMarked
package weir.internal.controllers.tuning;

import org.jspecify.annotations.NullMarked;
