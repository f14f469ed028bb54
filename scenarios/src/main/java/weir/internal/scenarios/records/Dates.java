package weir.internal.scenarios.records;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import weir.internal.core.settings.Formatting;
import weir.internal.core.settings.Settings;
import weir.internal.scenarios.records.time.TimeAxis;
import weir.internal.simulator.Time;

/** Dates and lengths of time as messages and tables show them. */
public final class Dates {
    private Dates() {}

    /** Such as 2024-03-01 or 2024-03-01 06:30. */
    public static String text(ZonedDateTime time) {
        return time.toLocalDate() + (time.toLocalTime().equals(LocalTime.MIDNIGHT) ? "" : " " + time.toLocalTime());
    }

    /** In the unit that suits it, such as 5 min or 32 d. */
    public static String length(long millis) {
        long unit = millis >= Time.DAY
                ? Time.DAY
                : millis >= Time.HOUR ? Time.HOUR : millis >= Time.MINUTE ? Time.MINUTE : Time.SECOND;
        String name = unit == Time.DAY ? "d" : unit == Time.HOUR ? "h" : unit == Time.MINUTE ? "min" : "s";
        return Formatting.number(millis / (double) unit, 4) + " " + name;
    }

    /** The instant of a date in a setting, in milliseconds since 1970. */
    public static long instant(Settings date, ZoneId zone) {
        return LocalDateTime.ofInstant(Instant.ofEpochMilli(TimeAxis.local(date)), ZoneOffset.UTC)
                .atZone(zone)
                .toInstant()
                .toEpochMilli();
    }

    /** ISO 8601 to the second, with the offset from UTC if the zone is known. */
    public static String iso(ZonedDateTime time) {
        return (time.getZone().equals(ZoneOffset.UTC)
                        ? DateTimeFormatter.ISO_LOCAL_DATE_TIME
                        : DateTimeFormatter.ISO_OFFSET_DATE_TIME)
                .format(time);
    }
}
