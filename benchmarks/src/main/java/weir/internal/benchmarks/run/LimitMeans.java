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
import java.util.Objects;
import weir.internal.core.settings.Settings;
import weir.internal.simulator.Signal;
import weir.internal.simulator.Time;
import weir.internal.simulator.Trace;
import weir.internal.simulator.results.Limit;
import weir.internal.simulator.results.OpenPeriods;
import weir.internal.simulator.results.Run;

/**
 * The means that a limit applies to: of the calendar's periods, or of a rolling window. They are taken over a run's
 * samples and whatever earlier runs left open. Concentrations are weighted by flow, as composite samples are.
 */
final class LimitMeans {
    /** Weeks of a run without dates count from its start, so that is put on a Monday. */
    private static final ZonedDateTime UNDATED = LocalDate.of(2001, 1, 1).atStartOfDay(ZoneOffset.UTC);

    private final Limit limit;
    private final Settings over;
    private final ZonedDateTime origin;

    /** How many of the spans are those of earlier runs. The rest are samples. */
    private final int earlier;

    /** When each span begins, in milliseconds of the run, and then when the last one ends. */
    private final long[] times;

    /** Running sums, from which the mean of any stretch follows. */
    private final double[] load;

    private final double[] volume;

    /** @param end how far to take the samples, from the start of the evaluation window */
    LimitMeans(Run run, Signal signal, Limit limit, long end) {
        this.limit = limit;
        over = Objects.requireNonNull(limit.over());
        ZonedDateTime dated = run.influent().about().start();
        origin = dated != null
                ? dated
                : UNDATED.minusDays(limit.weekFromSunday() ? 1 : 0)
                        .plus(Duration.ofMillis(run.earlier().elapsed()));
        List<OpenPeriods.Span> before = run.earlier().byLimit().getOrDefault(LimitCheck.name(signal, limit), List.of());
        earlier = before.size();
        Trace trace = run.trace();
        int first = run.first();
        int last = Math.max(first + 1, trace.sampleFrom(end));
        times = new long[earlier + last - first + 1];
        for (int i = earlier; i < times.length; i++) {
            times[i] = i + 1 < times.length ? trace.millis(first + i - earlier) : end;
        }
        for (int i = earlier - 1; i >= 0; i--) {
            times[i] = times[i + 1] - before.get(i).millis();
        }
        load = new double[times.length];
        volume = new double[times.length];
        for (int i = 0; i < earlier; i++) {
            add(i, before.get(i).volume(), before.get(i).load());
        }
        double[] values = trace.values(signal.name(), first, last);
        double[] flows = trace.has(signal.weight()) ? trace.values(signal.weight(), first, last) : null;
        for (int i = 0; i < values.length; i++) {
            double weight = (times[earlier + i + 1] - times[earlier + i]) * (flows == null ? 1 : flows[i]);
            boolean counts = !Double.isNaN(weight * values[i]);
            add(earlier + i, counts ? weight : 0, counts ? weight * values[i] : 0);
        }
    }

    private void add(int span, double itsVolume, double itsLoad) {
        volume[span + 1] = volume[span] + itsVolume;
        load[span + 1] = load[span] + itsLoad;
    }

    private int spans() {
        return times.length - 1;
    }

    /** For each sample, the mean that it belongs to or closes; NaN before a first whole window, or if nothing flowed. */
    double[] values() {
        double[] means = new double[spans()];
        if (over.isNumber()) {
            for (int i = 0, from = 0; i < means.length; i++) {
                long start = times[i + 1] - Time.millis(over.number());
                while (from < i && times[from] + times[from + 1] <= 2 * start) {
                    from++;
                }
                means[i] = start < times[0] ? Double.NaN : mean(from, i + 1);
            }
        } else {
            for (int from = 0, end = 0; from < means.length; from = end) {
                end = endOfPeriod(from);
                Arrays.fill(means, from, end, mean(from, end));
            }
        }
        return Arrays.copyOfRange(means, earlier, means.length);
    }

    /** Rounded, so that a signal that sits at its limit does not break it by a hair. */
    private double mean(int from, int end) {
        double mean = (load[end] - load[from]) / (volume[end] - volume[from]);
        double outside = limit.excess(mean);
        return outside > 0 && outside < 1e-9 * Math.abs(mean)
                ? Math.max(limit.min(), Math.min(limit.max(), mean))
                : mean;
    }

    /** The samples at which a period of the calendar starts. */
    BitSet periodStarts() {
        BitSet starts = new BitSet();
        for (int from = 0; !over.isNumber() && from < spans(); from = endOfPeriod(from)) {
            starts.set(Math.max(0, from - earlier));
        }
        return starts;
    }

    /** Whether the time is shorter than one rolling window. */
    boolean tooShort() {
        return over.isNumber() && Time.millis(over.number()) > times[spans()] - times[0];
    }

    /** Whether the first period of the calendar began before the first span. */
    boolean startsWithinPeriod() {
        return !over.isNumber() && periodStart(times[0]) < times[0];
    }

    boolean endsWithinPeriod() {
        return !over.isNumber() && periodStart(times[spans()]) < times[spans()];
    }

    /**
     * What a run that goes on from the end needs.
     *
     * @param most the spans of a long window are joined until there are about this many
     */
    List<OpenPeriods.Span> open(int most) {
        long end = times[spans()];
        long start = over.isNumber() ? end - Time.millis(over.number()) : periodStart(end);
        long shortest = over.isNumber() ? (end - start) / most : Time.NEVER;
        List<OpenPeriods.Span> open = new ArrayList<>();
        for (int i = 0; i < spans(); i++) {
            if (over.isNumber() ? times[i + 1] > start : times[i] >= start) {
                OpenPeriods.Span span =
                        new OpenPeriods.Span(times[i + 1] - times[i], volume[i + 1] - volume[i], load[i + 1] - load[i]);
                boolean joins = !open.isEmpty() && open.get(open.size() - 1).millis() < shortest;
                open.add(joins ? open.remove(open.size() - 1).plus(span) : span);
            }
        }
        return open;
    }

    private int endOfPeriod(int from) {
        LocalDate first = firstDay(times[from]);
        long next = millis(
                switch (over.text()) {
                    case "day" -> first.plusDays(1);
                    case "week" -> first.plusWeeks(1);
                    case "month" -> first.plusMonths(1);
                    case "quarter" -> first.plusMonths(3);
                    default -> first.plusYears(1);
                });
        int end = from + 1;
        while (end < spans() && times[end] < next) {
            end++;
        }
        return end;
    }

    private long periodStart(long millis) {
        return millis(firstDay(millis));
    }

    /** Of the period that holds an instant. */
    private LocalDate firstDay(long millis) {
        LocalDate day = origin.plus(Duration.ofMillis(millis)).toLocalDate();
        return switch (over.text()) {
            case "day" -> day;
            case "week" ->
                day.with(
                        TemporalAdjusters.previousOrSame(limit.weekFromSunday() ? DayOfWeek.SUNDAY : DayOfWeek.MONDAY));
            case "month" -> day.withDayOfMonth(1);
            case "quarter" -> day.with(IsoFields.DAY_OF_QUARTER, 1);
            default -> day.withDayOfYear(1);
        };
    }

    private long millis(LocalDate day) {
        return Duration.between(origin, day.atStartOfDay(origin.getZone())).toMillis();
    }
}
