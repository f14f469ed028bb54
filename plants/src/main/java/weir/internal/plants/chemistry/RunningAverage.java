package weir.internal.plants.chemistry;

import java.util.stream.IntStream;
import weir.internal.simulator.Action;
import weir.internal.simulator.Frame;
import weir.internal.simulator.Influent;
import weir.internal.simulator.Signal;
import weir.internal.simulator.Wiring;

/**
 * The running annual average of a signal, as the US rules on by-products define it: the mean of four successive calendar
 * quarters' means. It has a value at the last sample of each quarter, and is NaN at the others.
 */
final class RunningAverage implements Action {
    private static final int QUARTERS = 4;

    private final int source;
    private final int average;
    private final int sum;
    private final int count;

    /** The means of the latest quarters, newest first. */
    private final int[] means;

    /** The newest of those quarters, and how many in a row up to it had a sample. */
    private final int newest;

    private final int unbroken;

    /** @param source the slot of what is averaged */
    RunningAverage(Wiring wiring, Signal signal, int source) {
        this.source = source;
        average = wiring.output(signal);
        String name = signal.name();
        sum = wiring.variable(name + ".quarter_sum", 0);
        count = wiring.variable(name + ".quarter_samples", 0);
        means = IntStream.range(0, QUARTERS)
                .map(back -> wiring.variable(name + ".quarter_mean" + back, 0))
                .toArray();
        newest = wiring.variable(name + ".newest_quarter", 0);
        unbroken = wiring.variable(name + ".unbroken_quarters", 0);
    }

    @Override
    public void perform(Frame frame, long millis, Influent influent, int row) {
        if (!Double.isNaN(frame.get(source))) {
            frame.set(sum, frame.get(sum) + frame.get(source));
            frame.set(count, frame.get(count) + 1);
        }
        Quarter quarter = Quarter.at(millis, influent);
        boolean ends = row + 1 == influent.rows() || !quarter.equals(Quarter.at(influent.time(row + 1), influent));
        frame.set(average, ends && frame.get(count) > 0 ? close(quarter, frame) : Double.NaN);
    }

    private double close(Quarter quarter, Frame frame) {
        frame.set(unbroken, frame.get(newest) == quarter.number() - 1 ? frame.get(unbroken) + 1 : 1);
        frame.set(newest, quarter.number());
        double total = 0;
        for (int back = QUARTERS - 1; back >= 0; back--) {
            frame.set(means[back], back > 0 ? frame.get(means[back - 1]) : frame.get(sum) / frame.get(count));
            total += frame.get(means[back]);
        }
        frame.set(sum, 0);
        frame.set(count, 0);
        return frame.get(unbroken) >= QUARTERS ? total / QUARTERS : Double.NaN;
    }
}
