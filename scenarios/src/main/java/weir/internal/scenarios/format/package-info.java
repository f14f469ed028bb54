/** The scenario format: reading, merging, checking and writing trees of settings. It knows no particular setting. */
@NullMarked
package weir.internal.scenarios.format;

import org.jspecify.annotations.NullMarked;
