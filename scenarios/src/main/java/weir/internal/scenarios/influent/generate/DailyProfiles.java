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

/** One variable's profile over each recorded day, which turns a generated daily mean into values within the day. */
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
                .forEach((date, samples) -> days.put(date, profile(samples)));
    }

    /** The slots of a day with this mean and the profile of a recorded one; flat if that had no samples. */
    double[] day(LocalDate recorded, double mean) {
        double[] profile = days.getOrDefault(recorded, new double[slots]);
        double recordedMean = Statistics.mean(profile);
        return Arrays.stream(profile)
                .map(value -> Math.max(
                        floor,
                        shifted || recordedMean <= 0 ? value + mean - recordedMean : value * mean / recordedMean))
                .toArray();
    }

    /** The mean of each slot; empty slots lie on the line between their neighbours. */
    private double[] profile(List<Observation> samples) {
        double[] profile = new double[slots];
        Arrays.fill(profile, Double.NaN);
        samples.stream()
                .collect(Collectors.groupingBy(
                        one -> (int) (one.time().toLocalTime().toSecondOfDay() * Time.SECOND * slots / Time.DAY),
                        Collectors.averagingDouble(Observation::value)))
                .forEach((slot, mean) -> profile[slot] = mean);
        return SeasonalGapFilling.filled(
                profile, SeasonalGapFilling.gaps(profile, 0, slots), slot -> 0, Double.NEGATIVE_INFINITY);
    }
}
