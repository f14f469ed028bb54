/** The files that a run or a study leaves behind. */
@NullMarked
package weir.internal.cli.output;

import org.jspecify.annotations.NullMarked;
