/** The sources of an influent (a constant, a generator or a file) and the changes made to it. */
@NullMarked
package weir.internal.scenarios.influent;

import org.jspecify.annotations.NullMarked;
