package weir.internal.benchmarks.run;

import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.IsoFields;
import java.time.temporal.TemporalAdjusters;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import weir.internal.core.report.Chart;
import weir.internal.core.settings.Settings;
import weir.internal.core.statistics.Statistics;
import weir.internal.scenarios.records.Dates;
import weir.internal.simulator.Signal;
import weir.internal.simulator.Time;
import weir.internal.simulator.results.Limit;
import weir.internal.simulator.results.Run;

/**
 * Checks one limit against a run's evaluation window, and gives its violations. Means of concentrations are weighted
 * by flow, as composite samples are.
 */
final class LimitCheck {
    /** Weeks of a run without dates count from its start, so that is put on a Monday. */
    private static final ZonedDateTime UNDATED = LocalDate.of(2001, 1, 1).atStartOfDay(ZoneOffset.UTC);

    final Signal signal;
    final Limit limit;
    /**
     * For each sample, what the limit applies to: itself, or the mean that it belongs to. It is NaN where nothing can be
     * judged: before a first mean, or where there is no water or no value.
     */
    final double[] judged;

    private final Run run;
    private final long[] times;
    /** The samples at which a period of the calendar starts. */
    private final BitSet periodStarts = new BitSet();

    private boolean partPeriod;

    /**
     * @param start in milliseconds of the run, as is {@code length}
     * @param peak the sample or mean that lay furthest outside
     */
    record Violation(long start, long length, double peak) {}

    LimitCheck(Run run, Signal signal, Limit limit) {
        this.run = run;
        this.signal = signal;
        this.limit = limit;
        times = run.times();
        judged = run.window(signal.name());
        Settings over = limit.over();
        double[] flows = run.trace().has(signal.weight()) ? run.window(signal.weight()) : null;
        if (over == null) {
            for (int i = 0; flows != null && i < flows.length; i++) {
                judged[i] = flows[i] == 0 ? Double.NaN : judged[i];
            }
        } else {
            Sums sums = new Sums(flows);
            if (over.isNumber()) {
                roll(sums, Time.millis(over.number()));
            } else {
                byPeriod(sums, over.text());
            }
        }
    }

    /** As metrics name it, such as monthly or rolling_30d; empty for a limit on every sample. */
    static String kind(Limit limit) {
        Settings over = limit.over();
        if (over == null) {
            return "";
        }
        return over.isNumber()
                ? "rolling_" + Dates.length(Time.millis(over.number())).replace(" ", "")
                : over.text().replace("day", "dai") + "ly";
    }

    /** Of a sample of the window; one past the last is the window's end. */
    private long time(int sample) {
        return times[sample];
    }

    /** Running sums, from which the mean of any stretch follows. */
    private final class Sums {
        private final double[] load = new double[judged.length + 1];
        private final double[] volume = new double[judged.length + 1];

        Sums(double @Nullable [] flows) {
            for (int i = 0; i < judged.length; i++) {
                double weight = (time(i + 1) - time(i)) * (flows == null ? 1 : flows[i]);
                boolean counts = !Double.isNaN(weight * judged[i]);
                load[i + 1] = load[i] + (counts ? weight * judged[i] : 0);
                volume[i + 1] = volume[i] + (counts ? weight : 0);
            }
        }

        /** NaN if nothing flowed. Rounded, so that a signal that sits at its limit does not break it by a hair. */
        double mean(int from, int end) {
            double mean = (load[end] - load[from]) / (volume[end] - volume[from]);
            double outside = limit.excess(mean);
            return outside > 0 && outside < 1e-9 * Math.abs(mean)
                    ? Math.max(limit.min(), Math.min(limit.max(), mean))
                    : mean;
        }
    }

    /** Each sample closes a window of this length, once there is a whole one. */
    private void roll(Sums sums, long length) {
        for (int i = 0, from = 0; i < judged.length; i++) {
            long start = time(i + 1) - length;
            while (from < i && time(from) + time(from + 1) <= 2 * start) {
                from++;
            }
            judged[i] = start < time(0) ? Double.NaN : sums.mean(from, i + 1);
        }
    }

    private void byPeriod(Sums sums, String period) {
        ZonedDateTime dated = run.influent().about().start();
        ZonedDateTime origin = dated != null ? dated : UNDATED.minusDays(limit.weekFromSunday() ? 1 : 0);
        for (int from = 0, end = 0; from < judged.length; from = end) {
            LocalDate day = origin.plus(Duration.ofMillis(time(from))).toLocalDate();
            long next = millis(origin, startOfNext(day, period));
            do {
                end++;
            } while (end < judged.length && time(end) < next);
            partPeriod |= next > run.to() || (from == 0 && startOf(day, period, origin) < run.from());
            periodStarts.set(from);
            Arrays.fill(judged, from, end, sums.mean(from, end));
        }
    }

    private static long millis(ZonedDateTime origin, LocalDate day) {
        return Duration.between(origin, day.atStartOfDay(origin.getZone())).toMillis();
    }

    /** When the period that holds this day began, in milliseconds of the run. */
    private long startOf(LocalDate day, String period, ZonedDateTime origin) {
        LocalDate next = startOfNext(day, period);
        return millis(
                origin,
                switch (period) {
                    case "day" -> day;
                    case "week" -> next.minusWeeks(1);
                    case "month" -> next.minusMonths(1);
                    case "quarter" -> next.minusMonths(3);
                    default -> next.minusYears(1);
                });
    }

    private LocalDate startOfNext(LocalDate day, String period) {
        return switch (period) {
            case "day" -> day.plusDays(1);
            case "week" ->
                day.with(TemporalAdjusters.next(limit.weekFromSunday() ? DayOfWeek.SUNDAY : DayOfWeek.MONDAY));
            case "month" -> day.withDayOfMonth(1).plusMonths(1);
            case "quarter" -> day.with(IsoFields.DAY_OF_QUARTER, 1).plusMonths(3);
            default -> day.withDayOfYear(1).plusYears(1);
        };
    }

    /** The name that its own metrics begin with, if it has any. */
    String name() {
        return signal.name() + (limit.over() == null ? "" : "." + kind(limit));
    }

    /** The samples that it judges. */
    BitSet covered() {
        BitSet covered = new BitSet(judged.length);
        for (int i = 0; i < judged.length; i++) {
            covered.set(i, !Double.isNaN(judged[i]));
        }
        return covered;
    }

    /** The value that lies furthest outside the limit, or nearest to it; NaN if nothing was judged. */
    double worst() {
        double worst = Double.NaN;
        for (double value : judged) {
            worst = Double.isNaN(worst) || limit.excess(value) > limit.excess(worst) ? value : worst;
        }
        return worst;
    }

    /** Whether the window holds only a part of some period of the calendar. */
    boolean hasPartPeriod() {
        return partPeriod;
    }

    /** Why nothing was judged. */
    String whyNotJudged() {
        Settings over = limit.over();
        if (over != null && over.isNumber() && Time.millis(over.number()) > run.to() - time(0)) {
            return "the run gives no whole mean of that length";
        }
        return Double.isNaN(Statistics.mean(run.window(signal.name())))
                ? "it has no value in this run"
                : "no water flowed there";
    }

    BitSet outside() {
        BitSet outside = new BitSet(judged.length);
        for (int i = 0; i < judged.length; i++) {
            outside.set(i, judged[i] > limit.max() || judged[i] < limit.min());
        }
        return outside;
    }

    /** Each unbroken run of samples strictly outside the limit; of calendar means, each period on its own. */
    List<Violation> violations() {
        List<Violation> violations = new ArrayList<>();
        BitSet outside = outside();
        for (int from = outside.nextSetBit(0); from >= 0; ) {
            int end = from + 1;
            double peak = judged[from];
            for (; outside.get(end) && !periodStarts.get(end); end++) {
                peak = limit.excess(judged[end]) > limit.excess(peak) ? judged[end] : peak;
            }
            violations.add(new Violation(time(from), time(end) - time(from), peak));
            from = outside.nextSetBit(end);
        }
        return violations;
    }

    /** The means, for a chart. */
    Chart.Series line() {
        double[] days = IntStream.range(0, judged.length)
                .mapToDouble(i -> Time.days(time(i)))
                .toArray();
        return Chart.Series.of(kind(limit).replace('_', ' ') + " mean", Chart.Style.STEPS, days, judged);
    }
}
