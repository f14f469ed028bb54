package weir.internal.scenarios.influent.generate;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.NavigableMap;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Collectors;
import weir.internal.core.settings.BadInputException;
import weir.internal.core.statistics.Quantiles;

/**
 * What was measured of one variable at one place, in one unit, in any order.
 *
 * @param source the file and column, for messages
 */
record Observations(String variable, String source, List<Observation> all) {
    /** @param value half the limit, where it is below detection */
    record Observation(LocalDateTime time, double value, boolean belowDetection) {}

    long belowDetection() {
        return all.stream().filter(Observation::belowDetection).count();
    }

    /** Half the usual detection limit, if most values are below it: there is then nothing to resample. */
    OptionalDouble undetected() {
        if (2 * belowDetection() <= all.size()) {
            return OptionalDouble.empty();
        }
        double[] halves = all.stream()
                .filter(Observation::belowDetection)
                .mapToDouble(Observation::value)
                .toArray();
        return OptionalDouble.of(Quantiles.of(halves).at(0.5));
    }

    NavigableMap<LocalDate, Double> dailyMeans() {
        return all.stream()
                .collect(Collectors.groupingBy(
                        one -> one.time().toLocalDate(), TreeMap::new, Collectors.averagingDouble(Observation::value)));
    }

    BadInputException error(String problem) {
        return new BadInputException(source + ": " + variable + " " + problem);
    }
}
