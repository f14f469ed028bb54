/** The {@code weir} program: its commands and options. */
@NullMarked
package weir.internal.cli;

import org.jspecify.annotations.NullMarked;
