/** Draws the report model: as one HTML file that works offline, and as a summary for the terminal. */
@NullMarked
package weir.internal.cli.report;

import org.jspecify.annotations.NullMarked;
