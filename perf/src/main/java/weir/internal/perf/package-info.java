/** Speed and memory, each measured beside the C baseline in the same run. */
@NullMarked
package weir.internal.perf;

import org.jspecify.annotations.NullMarked;
