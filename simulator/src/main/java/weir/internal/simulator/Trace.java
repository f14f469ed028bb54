package weir.internal.simulator;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Every signal of a run at its sample instants. A long run's older samples are packed into {@link PackedSamples}s. */
public final class Trace {
    /** Up to this many values, 64 MB of them, nothing is packed. */
    private static final long MAX_UNPACKED = 8_000_000;

    private static final int BLOCK = 4096;
    private final List<Signal> signals;
    private final Map<String, Integer> positions = new HashMap<>();
    /** The samples after the packed ones. */
    private double[][] columns;

    private final List<PackedSamples[]> packed = new ArrayList<>();
    private final long[] times;
    private int size;
    private double[] days = {};

    /** The samples that a mark or a result refers to, and that must not be overwritten. */
    private int kept;

    Trace(List<Signal> signals, long[] times, TraceBufferPool buffers) {
        this.signals = signals;
        this.times = times;
        boolean small = (long) signals.size() * times.length <= MAX_UNPACKED || times.length <= BLOCK;
        columns = buffers.take(signals.size(), small ? times.length : BLOCK);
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

    /** The times of the samples, in one array that every chart shares and nobody may change. */
    public synchronized double[] days() {
        if (days.length != size) {
            days = Arrays.stream(times, 0, size).mapToDouble(Time::days).toArray();
        }
        return days;
    }

    /** @param signal a position in {@link #signals} */
    public double value(int signal, int sample) {
        return sample >= packedSamples()
                ? columns[signal][sample - packedSamples()]
                : packed.get(sample / BLOCK)[signal].get(sample % BLOCK);
    }

    private int packedSamples() {
        return packed.size() * BLOCK;
    }

    /** A copy of all the samples of a signal. */
    public double[] values(String signal) {
        return values(signal, 0, size);
    }

    /** A copy of the samples from {@code first} up to but not including {@code end}. */
    public double[] values(String signal, int first, int end) {
        int position = position(signal);
        if (packed.isEmpty()) {
            return Arrays.copyOfRange(columns[position], first, end);
        }
        double[] values = new double[end - first];
        Arrays.setAll(values, i -> value(position, first + i));
        return values;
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
        if (columns.length > 0 && size - packedSamples() == columns[0].length) {
            packed.add(Arrays.stream(columns).map(PackedSamples::new).toArray(PackedSamples[]::new));
        }
        int next = size - packedSamples();
        for (int i = 0; i < slots.length; i++) {
            columns[i][next] = frame.get(slots[i]);
        }
        size++;
    }

    /** Gives up its arrays. Reading a sample is then an error, and not another run's number. */
    double[][] surrender() {
        double[][] own = columns;
        columns = new double[0][];
        return own;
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
            if (trace.kept == size && size >= trace.packedSamples()) {
                trace.size = size;
                return trace;
            }
            Trace copy = new Trace(trace.signals, trace.times, new TraceBufferPool());
            copy.packed.addAll(trace.packed.subList(0, Math.min(trace.packed.size(), size / BLOCK)));
            int first = copy.packedSamples();
            for (int i = 0; i < trace.columns.length; i++) {
                System.arraycopy(
                        trace.values(trace.signals.get(i).name(), first, size), 0, copy.columns[i], 0, size - first);
            }

            copy.size = size;
            return copy;
        }
    }
}
