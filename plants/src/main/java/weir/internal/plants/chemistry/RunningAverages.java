package weir.internal.plants.chemistry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import weir.internal.simulator.Run;
import weir.internal.simulator.Statistics;

/** The running annual averages of a signal, as the US rules on by-products define them. */
final class RunningAverages {
    /**
     * @param millis the time of the quarter's last sample
     * @param annual the mean of this quarter's mean and the three before it; NaN if one of them has no sample
     */
    record Entry(Quarter quarter, long millis, double mean, double annual) {}

    private RunningAverages() {}

    /** One for each quarter of the evaluation window that has a sample, in order. */
    static List<Entry> of(Run run, String signal) {
        double[] values = run.window(signal);
        Quarter[] quarters = new Quarter[values.length];
        int first = run.first();
        Arrays.setAll(quarters, i -> Quarter.at(run.trace().millis(first + i), run.influent()));
        Map<Quarter, Double> means = new HashMap<>();
        List<Entry> entries = new ArrayList<>();
        int from = 0;
        for (int i = 0; i < values.length; i++) {
            if (i + 1 == values.length || !quarters[i + 1].equals(quarters[i])) {
                double mean = Statistics.mean(Arrays.copyOfRange(values, from, i + 1));
                means.put(quarters[i], mean);
                double sum = 0;
                for (int back = 0; back < 4; back++) {
                    sum += means.getOrDefault(quarters[i].earlier(back), Double.NaN);
                }
                entries.add(new Entry(quarters[i], run.trace().millis(first + i), mean, sum / 4));
                from = i + 1;
            }
        }
        return entries;
    }
}
