/** What every source of influent implements, and what it is given. */
@NullMarked
package weir.internal.scenarios.influent.source;

import org.jspecify.annotations.NullMarked;
