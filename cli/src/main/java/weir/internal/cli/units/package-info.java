/** Puts a report into the units that its scenario is written in. */
@NullMarked
package weir.internal.cli.units;

import org.jspecify.annotations.NullMarked;
