/** When each row of a table was measured: dates in their usual spellings, clocks, zones and elapsed time. */
@NullMarked
package weir.internal.scenarios.records.time;

import org.jspecify.annotations.NullMarked;
