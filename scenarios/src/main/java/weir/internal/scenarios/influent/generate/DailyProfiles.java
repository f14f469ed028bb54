package weir.internal.scenarios.influent.generate;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import weir.internal.core.statistics.Statistics;
import weir.internal.scenarios.influent.generate.Observations.Observation;
import weir.internal.simulator.Time;

/** How one variable rose and fell within each recorded day, to lay over generated daily means. */
final class DailyProfiles {
    private final Map<LocalDate, double[]> days = new HashMap<>();
    private final int slots;
    private final boolean shifted;
    private final double floor;

    /**
     * @param slots equal parts of a day
     * @param shifted true for a quantity such as pH or temperature, whose swing does not grow with its mean
     */
    DailyProfiles(Observations variable, int slots, boolean shifted, double floor) {
        this.slots = slots;
        this.shifted = shifted;
        this.floor = floor;
        variable.all().stream()
                .collect(Collectors.groupingBy(one -> one.time().toLocalDate()))
                .forEach((date, samples) -> days.put(date, shape(samples)));
    }

    /** The values in each slot of a day with this mean and the shape of a recorded one; level if that had no samples. */
    double[] day(LocalDate recorded, double mean) {
        double[] shape = days.getOrDefault(recorded, new double[slots]);
        double was = Statistics.mean(shape);
        return Arrays.stream(shape)
                .map(value -> Math.max(floor, shifted || was <= 0 ? value + mean - was : value * mean / was))
                .toArray();
    }

    /** The mean of each slot; empty slots lie on the line between their neighbours. */
    private double[] shape(List<Observation> samples) {
        double[] shape = new double[slots];
        Arrays.fill(shape, Double.NaN);
        samples.stream()
                .collect(Collectors.groupingBy(
                        one -> (int) (one.time().toLocalTime().toSecondOfDay() * Time.SECOND * slots / Time.DAY),
                        Collectors.averagingDouble(Observation::value)))
                .forEach((slot, mean) -> shape[slot] = mean);
        return SeasonalGapFilling.filled(
                shape, SeasonalGapFilling.gaps(shape, 0, slots), slot -> 0, Double.NEGATIVE_INFINITY);
    }
}
