package weir.internal.scenarios.influent.replay;

import java.time.Instant;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.Collection;
import java.util.stream.LongStream;
import weir.internal.core.settings.BadInputException;
import weir.internal.scenarios.records.Dates;
import weir.internal.simulator.Time;

/** The rows of an import. Times are milliseconds since 1970. */
final class Timeline {
    private static final int MAX_ROWS = 20_000_000;

    final long[] times;
    final long end;
    final ZoneId zone;
    private double[] days = {};

    Timeline(long[] times, long end, ZoneId zone) {
        this.times = times;
        this.end = end;
        this.zone = zone;
    }

    /** Every time of any of the series, from {@code first} to {@code last}. */
    static long[] union(Collection<long[]> series, long first, long last) {
        long[] all = {};
        for (long[] times : series) {
            long[] merged = new long[all.length + times.length];
            int size = 0;
            for (int i = 0, j = 0; i < all.length || j < times.length; ) {
                long time = j == times.length || (i < all.length && all[i] <= times[j]) ? all[i++] : times[j++];
                if (time >= first && time <= last && (size == 0 || time != merged[size - 1])) {
                    merged[size++] = time;
                }
            }
            all = Arrays.copyOf(merged, size);
        }
        return all;
    }

    /** With the rows that a logger left out, so that they can be filled and counted. */
    static long[] regular(long[] times, long step, String label) {
        if ((times[times.length - 1] - times[0]) / step > MAX_ROWS) {
            throw new BadInputException(label + ": at one row every " + Dates.length(step) + ", its "
                    + Dates.length(times[times.length - 1] - times[0]) + " are over the limit of " + MAX_ROWS
                    + " rows; look for a mistyped date, or choose a part with `from` and `to`");
        }
        LongStream.Builder rows = LongStream.builder();
        for (int i = 0; i < times.length; i++) {
            rows.add(times[i]);
            for (long time = times[i] + step; i + 1 < times.length && time + step / 2 < times[i + 1]; time += step) {
                rows.add(time);
            }
        }
        return rows.build().toArray();
    }

    int rows() {
        return times.length;
    }

    /** One past the last row is the end. */
    long time(int row) {
        return row < times.length ? times[row] : end;
    }

    long length(int[] run) {
        return time(run[1]) - time(run[0]);
    }

    /** The rows as days of a run that starts at {@code origin}, in one array for all the charts. */
    double[] days(long origin) {
        if (days.length == 0) {
            days = Arrays.stream(times)
                    .mapToDouble(time -> Time.days(time - origin))
                    .toArray();
        }
        return days;
    }

    /** Milliseconds since midnight on the record's clock. */
    long clock(long time) {
        return Math.floorMod(
                time + zone.getRules().getOffset(Instant.ofEpochMilli(time)).getTotalSeconds() * Time.SECOND, Time.DAY);
    }

    /** The last row at or before a time; the first if there is none. */
    int rowAt(long time) {
        int found = Arrays.binarySearch(times, time);
        return found >= 0 ? found : Math.max(0, -found - 2);
    }

    /** On the line between rows, and held beyond the ends, as a simulation sees it. */
    double valueAt(double[] values, long time) {
        int row = rowAt(time);
        if (row + 1 == times.length || time <= times[row]) {
            return values[row];
        }
        return values[row] + (values[row + 1] - values[row]) * (time - times[row]) / (times[row + 1] - times[row]);
    }
}
