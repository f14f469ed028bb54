package weir.internal.scenarios.influent.replay;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongToDoubleFunction;
import org.jspecify.annotations.Nullable;
import weir.internal.core.settings.Key;
import weir.internal.core.settings.Range;
import weir.internal.core.settings.Settings;
import weir.internal.scenarios.records.DatedRecord;
import weir.internal.scenarios.records.Readings;
import weir.internal.simulator.Time;

/** The 24-hour windows of composite samples, each known by the date on which the record lists it. */
final class CompositeDays {
    static final Key KEY = Key.duration(
                    "composite_start",
                    Range.between(-1, 1),
                    "when a composite's 24 hours begin, counted from midnight of its date")
            .optional();

    final Timeline timeline;
    private final DatedRecord record;
    private final long offset;
    private final LocalDate first;

    /** @param within the rows of flow, if it was measured within the day; the first and last windows are cut to them */
    CompositeDays(DatedRecord record, Settings block, CleaningRules.Period period, @Nullable Timeline within) {
        this.record = record;
        offset = Time.millis(block.number("composite_start", 0));
        first = within == null ? record.day(period.first()) : windowOf(within.time(0));
        LocalDate last = within == null ? record.day(period.end() - 1) : windowOf(within.end - 1);
        long[] starts =
                first.datesUntil(last.plusDays(1)).mapToLong(this::start).toArray();
        starts[0] = within == null ? starts[0] : within.time(0);
        timeline = new Timeline(starts, within == null ? start(last.plusDays(1)) : within.end, record.zone());
    }

    private long start(LocalDate day) {
        return day.atStartOfDay()
                .plusSeconds(offset / Time.SECOND)
                .atZone(record.zone())
                .toInstant()
                .toEpochMilli();
    }

    private LocalDate windowOf(long time) {
        return record.at(time)
                .toLocalDateTime()
                .minusSeconds(offset / Time.SECOND)
                .toLocalDate();
    }

    /** The mean of each day's values, weighted if they come from a sensor. */
    FilledSeries filled(String name, Readings readings, LongToDoubleFunction weight) {
        boolean sensor = readings.step() <= DeadSensorChecks.MAX_SENSOR_STEP;
        double[] sums = new double[timeline.rows()];
        double[] weights = new double[timeline.rows()];
        for (int i = 0; i < readings.size(); i++) {
            long time = readings.times()[i];
            long day = (sensor ? windowOf(time) : record.day(time)).toEpochDay() - first.toEpochDay();
            if (day >= 0 && day < sums.length && !Double.isNaN(readings.values()[i])) {
                double share = sensor ? weight.applyAsDouble(time) : 1;
                sums[(int) day] += share * readings.values()[i];
                weights[(int) day] += share;
            }
        }
        Arrays.setAll(sums, day -> sums[day] / weights[day]);
        return new FilledSeries(name, readings.unit(), sums, readings);
    }

    /** Each day's mean of a flow that is linear between its rows. */
    FilledSeries mean(Timeline rows, FilledSeries flow) {
        double[] means = new double[timeline.rows()];
        for (int day = 0; day < means.length; day++) {
            long from = timeline.time(day);
            long to = timeline.time(day + 1);
            long[] times = Timeline.union(
                    List.of(
                            new long[] {from, to},
                            Arrays.copyOfRange(rows.times, rows.rowAt(from), rows.rowAt(to) + 1)),
                    from,
                    to);
            double[] values = Arrays.stream(times)
                    .mapToDouble(time -> rows.valueAt(flow.values, time))
                    .toArray();
            means[day] = DiurnalProfile.integral(times, values, DiurnalProfile.ones(times)) / (to - from);
        }
        return new FilledSeries(flow.name, flow.unit, means, null);
    }
}
