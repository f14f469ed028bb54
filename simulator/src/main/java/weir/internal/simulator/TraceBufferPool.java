package weir.internal.simulator;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/**
 * A pool of the arrays of traces that have been scored, for the next runs to reuse. A study's traces live just long
 * enough to be copied by the garbage collector, which would otherwise take a tenth of its time.
 */
public final class TraceBufferPool {
    private final Queue<double[][]> buffers = new ConcurrentLinkedQueue<>();

    /** @param trace of which nothing may be read afterwards */
    public void reclaim(Trace trace) {
        buffers.add(trace.surrender());
    }

    /** With any values in them. Spares of another size are dropped, so there are never more than were in use at once. */
    double[][] take(int signals, int samples) {
        double[][] columns = signals > 0 && samples > 0 ? buffers.poll() : null;
        return columns != null && columns.length == signals && columns[0].length == samples
                ? columns
                : new double[signals][samples];
    }
}
