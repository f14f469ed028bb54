package weir.internal.scenarios.influent.replay;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import weir.internal.core.statistics.Statistics;
import weir.internal.simulator.Time;

/** The median of a quantity at each time of day. */
final class MedianDay {
    private final Timeline timeline;
    private final long slot;
    private final double[] medians;

    /** @param step of the measurements and the slots. With few days a slot is at least an hour, to reject spikes. */
    MedianDay(Timeline timeline, FilledSeries filled, long step) {
        this.timeline = timeline;
        boolean few = filled.count(FilledSeries.Kind.MEASURED) * step < 5 * Time.DAY;
        slot = Math.min(Time.DAY, Math.max(few ? Time.HOUR : 5 * Time.MINUTE, step));
        List<DoubleStream.Builder> slots = Stream.generate(DoubleStream::builder)
                .limit((Time.DAY + slot - 1) / slot)
                .toList();
        DoubleStream.Builder all = DoubleStream.builder();
        for (int row = 0; row < timeline.rows(); row++) {
            if (filled.isMeasured(row)) {
                slots.get(slotOf(timeline.time(row))).add(filled.values[row]);
                all.add(filled.values[row]);
            }
        }
        double overall = Statistics.median(all.build());
        medians = slots.stream()
                .mapToDouble(each -> Statistics.median(each.build()))
                .map(median -> Double.isNaN(median) ? overall : median)
                .toArray();
    }

    private int slotOf(long time) {
        return (int) (timeline.clock(time) / slot);
    }

    double at(long time) {
        return medians[slotOf(time)];
    }
}
