package weir.internal.scenarios.influent.replay;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import weir.internal.simulator.Time;

/** Fills the gaps of a {@link FilledSeries} in place, from its values at other times. */
final class GapFilling {
    private GapFilling() {}

    /** Straight lines across the gaps that last no longer than {@code longest}; the nearest value at an end. */
    static void bridge(Timeline timeline, FilledSeries filled, long longest) {
        for (int[] gap : filled.gaps()) {
            if (timeline.length(gap) <= longest) {
                across(timeline, filled, gap, row -> 1);
            }
        }
    }

    static void fromMedianDay(Timeline timeline, FilledSeries filled, long step) {
        List<int[]> gaps = filled.gaps();
        if (!gaps.isEmpty()) {
            MedianDay day = new MedianDay(timeline, filled, step);
            for (int[] gap : gaps) {
                IntStream.range(gap[0], gap[1])
                        .forEach(row -> filled.offer(row, day.at(timeline.time(row)), FilledSeries.Kind.FILLED));
            }
        }
    }

    /** Interpolates the load and divides by the day's flow, so that rain dilutes. */
    static void byLoad(Timeline timeline, FilledSeries filled, double[] dailyFlow) {
        for (int[] gap : filled.gaps()) {
            boolean flowing = IntStream.rangeClosed(Math.max(0, gap[0] - 1), Math.min(gap[1], dailyFlow.length - 1))
                    .allMatch(row -> dailyFlow[row] > 0);
            across(timeline, filled, gap, row -> flowing ? dailyFlow[row] : 1);
        }
    }

    private static void across(Timeline timeline, FilledSeries filled, int[] gap, IntToDoubleFunction weight) {
        int before = gap[0] > 0 ? gap[0] - 1 : gap[1];
        int after = gap[1] < timeline.rows() ? gap[1] : before;
        if (before == timeline.rows()) {
            return;
        }
        double from = filled.values[before] * weight.applyAsDouble(before);
        double to = filled.values[after] * weight.applyAsDouble(after);
        double span = (double) Math.max(1, timeline.time(after) - timeline.time(before));
        for (int row = gap[0]; row < gap[1]; row++) {
            double share = (timeline.time(row) - timeline.time(before)) / span;
            filled.offer(row, (from + share * (to - from)) / weight.applyAsDouble(row), FilledSeries.Kind.FILLED);
        }
    }

    /** The mean over the 24 hours around each row. */
    static double[] dailyMean(Timeline timeline, double[] values) {
        double[] integral = new double[values.length + 1];
        for (int row = 0; row < values.length; row++) {
            integral[row + 1] = integral[row] + values[row] * (timeline.time(row + 1) - timeline.time(row));
        }
        double[] means = new double[values.length];
        for (int row = 0, first = 0, end = 0; row < values.length; row++) {
            while (timeline.time(first) < timeline.time(row) - Time.DAY / 2) {
                first++;
            }
            while (end < values.length && timeline.time(end) < timeline.time(row) + Time.DAY / 2) {
                end++;
            }
            means[row] = (integral[end] - integral[first]) / (timeline.time(end) - timeline.time(first));
        }
        return means;
    }
}
