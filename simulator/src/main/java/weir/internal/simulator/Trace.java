package weir.internal.simulator;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Every signal of a run at its sample instants. */
public final class Trace {
    private final List<Signal> signals;
    private final Map<String, Integer> positions = new HashMap<>();
    private final double[][] columns;
    private final long[] times;
    private int size;

    /** The samples that a mark or a result refers to, and that must not be overwritten. */
    private int kept;

    Trace(List<Signal> signals, long[] times) {
        this.signals = signals;
        this.times = times;
        columns = new double[signals.size()][times.length];
        for (Signal signal : signals) {
            positions.put(signal.name(), positions.size());
        }
    }

    public List<Signal> signals() {
        return signals;
    }

    public boolean has(String signal) {
        return positions.containsKey(signal);
    }

    public Signal signal(String name) {
        return signals.get(position(name));
    }

    /** The number of samples. */
    public int size() {
        return size;
    }

    public long millis(int sample) {
        return times[sample];
    }

    public double[] days() {
        return Arrays.stream(times, 0, size).mapToDouble(Time::days).toArray();
    }

    /** @param signal a position in {@link #signals} */
    public double value(int signal, int sample) {
        return columns[signal][sample];
    }

    /** A copy of all the samples of a signal. */
    public double[] values(String signal) {
        return values(signal, 0, size);
    }

    /** A copy of the samples from {@code first} up to but not including {@code end}. */
    public double[] values(String signal, int first, int end) {
        return Arrays.copyOfRange(columns[position(signal)], first, end);
    }

    /** The first sample at or after an instant; {@link #size} if there is none. */
    public int sampleFrom(long millis) {
        int found = Arrays.binarySearch(times, 0, size, millis);
        return found >= 0 ? found : -found - 1;
    }

    private int position(String signal) {
        return Objects.requireNonNull(positions.get(signal), signal);
    }

    long nextInstant() {
        return size < times.length ? times[size] : Time.NEVER;
    }

    void record(Frame frame, int[] slots) {
        for (int i = 0; i < slots.length; i++) {
            columns[i][size] = frame.get(slots[i]);
        }
        size++;
    }

    void keep() {
        kept = size;
    }

    /** The samples so far, to come back to. Taking a mark copies nothing. */
    Mark mark() {
        keep();
        return new Mark(this, size);
    }

    record Mark(Trace trace, int size) {
        /** A trace that continues from the mark. It is a copy only if a later mark needs the samples in between. */
        Trace resume() {
            if (trace.kept == size) {
                trace.size = size;
                return trace;
            }
            Trace copy = new Trace(trace.signals, trace.times);
            for (int i = 0; i < trace.columns.length; i++) {
                System.arraycopy(trace.columns[i], 0, copy.columns[i], 0, size);
            }
            copy.size = size;
            return copy;
        }
    }
}
