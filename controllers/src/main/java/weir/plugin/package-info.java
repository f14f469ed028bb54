/** The interface for control laws of your own. Start at {@link weir.plugin.Controller}. */
@NullMarked
package weir.plugin;

import org.jspecify.annotations.NullMarked;
