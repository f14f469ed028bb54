package weir.internal.scenarios.records;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import weir.internal.core.settings.Range;

/** The readings of one quantity as they come from the files, in any order. */
final class ReadingsBuilder {
    final List<String> sources = new ArrayList<>();
    private final BitSet belowLimit = new BitSet();
    private long[] times = new long[64];
    private double[] values = new double[64];
    private int size;
    private int fileStart;
    private int backwardJumps;
    private int outOfRange;

    void startFile(String source) {
        sources.add(source);
        fileStart = size;
    }

    void add(long time, double value, boolean below, Range range) {
        if (size == times.length) {
            times = Arrays.copyOf(times, size + size / 2);
            values = Arrays.copyOf(values, times.length);
        }
        boolean valid = range.contains(value);
        outOfRange += valid || Double.isNaN(value) ? 0 : 1;
        backwardJumps += size > fileStart && time < times[size - 1] ? 1 : 0;
        belowLimit.set(size, below && valid);
        times[size] = time;
        values[size++] = valid ? value : Double.NaN;
    }

    /** Whether the last file's period lies partly within that of the earlier ones. */
    boolean overlaps() {
        var earlier = Arrays.stream(times, 0, fileStart).summaryStatistics();
        return Arrays.stream(times, fileStart, size)
                .anyMatch(time -> time > earlier.getMin() && time < earlier.getMax());
    }

    /** Sorts, and averages the values that share a time. */
    Readings finish(String unit) {
        long[] sorted = Arrays.copyOf(times, size);
        Arrays.sort(sorted);
        int count = 0;
        for (long time : sorted) {
            if (count == 0 || time != sorted[count - 1]) {
                sorted[count++] = time;
            }
        }
        long[] distinct = count == size ? sorted : Arrays.copyOf(sorted, count);
        double[] means = new double[count];
        int[] taken = new int[count];
        BitSet detected = new BitSet();
        for (int i = 0; i < size; i++) {
            if (!Double.isNaN(values[i])) {
                int at = i < count && distinct[i] == times[i] ? i : Arrays.binarySearch(distinct, times[i]);
                means[at] += values[i];
                taken[at]++;
                detected.set(at, detected.get(at) || !belowLimit.get(i));
            }
        }
        BitSet below = new BitSet();
        for (int i = 0; i < count; i++) {
            means[i] /= taken[i];
            below.set(i, taken[i] > 0 && !detected.get(i));
        }
        return new Readings(
                List.copyOf(sources),
                unit,
                distinct,
                means,
                below,
                new Readings.Repairs(backwardJumps, size - count, outOfRange));
    }
}
