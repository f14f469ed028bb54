package weir.internal.scenarios.influent.generate;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import weir.internal.core.settings.Key;
import weir.internal.simulator.Influent;
import weir.internal.simulator.Time;

/** The calendar of a generated series. */
final class GeneratedCalendar {
    static final Key START = Key.whole("start_year", 1800, 2200, "it begins on 1 January of this year")
            .orElse(2001);

    private GeneratedCalendar() {}

    static Key key(String doc) {
        return Key.whole("years", 1, 200, doc);
    }

    static long millisBetween(LocalDate from, LocalDate to) {
        return ChronoUnit.DAYS.between(from, to) * Time.DAY;
    }

    static Influent.About about(String label, LocalDate start) {
        return new Influent.About(label, start.atStartOfDay(ZoneOffset.UTC), List.of(), List.of(), Map.of());
    }

    /** The plain mean of each three rows of a monthly series. */
    static Influent quarterly(Influent monthly) {
        int quarters = monthly.rows() / 3;
        Map<String, double[]> columns = new LinkedHashMap<>();
        monthly.columns()
                .forEach((name, months) -> columns.put(
                        name,
                        IntStream.range(0, quarters)
                                .mapToDouble(q -> (months[3 * q] + months[3 * q + 1] + months[3 * q + 2]) / 3)
                                .toArray()));
        long[] times =
                IntStream.range(0, quarters).mapToLong(q -> monthly.time(3 * q)).toArray();
        return new Influent(times, monthly.end(), columns, monthly.about());
    }
}
