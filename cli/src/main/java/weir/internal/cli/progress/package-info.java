/** Shows how far a study has come: to a terminal, a log or a monitoring system. */
@NullMarked
package weir.internal.cli.progress;

import org.jspecify.annotations.NullMarked;
