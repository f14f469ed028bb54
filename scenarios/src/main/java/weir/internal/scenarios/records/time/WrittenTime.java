package weir.internal.scenarios.records.time;

import java.time.LocalDate;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;
import weir.internal.simulator.Time;

/**
 * The time of a row as it is written.
 *
 * @param local milliseconds since 1970 on the file's own clock
 * @param offset of that clock from UTC, if the row says
 */
public record WrittenTime(long local, @Nullable ZoneOffset offset) {
    static WrittenTime of(LocalDate date, ClockText clock) {
        return new WrittenTime(date.toEpochDay() * Time.DAY + clock.millis(), clock.offset());
    }
}
