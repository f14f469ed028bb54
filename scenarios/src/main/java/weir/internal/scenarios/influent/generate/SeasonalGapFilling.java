package weir.internal.scenarios.influent.generate;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/** Fills gaps with the season's mean plus an anomaly interpolated from the values on either side. */
final class SeasonalGapFilling {
    private SeasonalGapFilling() {}

    /** The steps from {@code first} up to but not including {@code end}. */
    record Gap(int first, int end) {
        int length() {
            return end - first;
        }
    }

    /** The runs of missing values between two steps. */
    static List<Gap> gaps(double[] values, int first, int end) {
        List<Gap> gaps = new ArrayList<>();
        int opened = first;
        for (int step = first; step <= end; step++) {
            if (step == end || !Double.isNaN(values[step])) {
                if (step > opened) {
                    gaps.add(new Gap(opened, step));
                }
                opened = step + 1;
            }
        }
        return gaps;
    }

    /** A copy with the gaps filled. A gap with a value on one side only holds that side's anomaly. */
    static double[] filled(double[] values, List<Gap> gaps, IntToDoubleFunction usual, double floor) {
        double[] filled = values.clone();
        for (Gap gap : gaps) {
            double before = anomaly(values, gap.first() - 1, usual);
            double after = anomaly(values, gap.end(), usual);
            double from = Double.isNaN(before) ? after : before;
            double to = Double.isNaN(after) ? before : after;
            for (int step = gap.first(); step < gap.end(); step++) {
                double share = (step - gap.first() + 1.0) / (gap.length() + 1);
                filled[step] = Math.max(floor, usual.applyAsDouble(step) + from + share * (to - from));
            }
        }
        return filled;
    }

    private static double anomaly(double[] values, int step, IntToDoubleFunction usual) {
        return step < 0 || step >= values.length ? Double.NaN : values[step] - usual.applyAsDouble(step);
    }
}
