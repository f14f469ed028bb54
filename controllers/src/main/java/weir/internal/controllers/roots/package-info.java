/** Root-finders that turn a target for a result into the value of a setting. */
@NullMarked
package weir.internal.controllers.roots;

import org.jspecify.annotations.NullMarked;
