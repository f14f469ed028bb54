/** The files that a scenario reads: from disk, from an upload, or from the built-in examples. */
@NullMarked
package weir.internal.scenarios.files;

import org.jspecify.annotations.NullMarked;
