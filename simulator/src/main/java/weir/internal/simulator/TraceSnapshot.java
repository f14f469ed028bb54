package weir.internal.simulator;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An immutable copy of the samples of a {@link Trace}. Successive snapshots share what they have in common, so taking
 * one costs only the samples recorded since the last.
 */
final class TraceSnapshot {
    /** The instants of the whole trace, of which the first {@link #size} were recorded. */
    final long[] times;

    final int size;
    final List<PackedSamples[]> packed;

    /** Holds the unpacked samples before {@link #first}; null if there are none. */
    final @Nullable TraceSnapshot previous;

    /** The position of the first sample in {@link #columns}. */
    final int first;

    /** For each signal, its samples from {@link #first} on. */
    final double[][] columns;

    TraceSnapshot(
            long[] times,
            int size,
            List<PackedSamples[]> packed,
            @Nullable TraceSnapshot previous,
            int first,
            double[][] columns) {
        this.times = times;
        this.size = size;
        this.packed = packed;
        this.previous = previous;
        this.first = first;
        this.columns = columns;
    }
}
