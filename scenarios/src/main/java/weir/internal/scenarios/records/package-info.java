/** Dated records, events, measurements and benchmark influent files, read from tables as their owners saved them. */
@NullMarked
package weir.internal.scenarios.records;

import org.jspecify.annotations.NullMarked;
