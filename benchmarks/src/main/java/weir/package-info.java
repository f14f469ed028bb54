/** Weir as a library. Load a {@link weir.Scenario}, change its settings, run it, and read the {@link weir.Result}.
 *
 * <p>This package and {@code weir.plugin} are the public API, and stay compatible from release to release. Everything
 * under {@code weir.internal} may change without notice. */
@NullMarked
package weir;

import org.jspecify.annotations.NullMarked;
