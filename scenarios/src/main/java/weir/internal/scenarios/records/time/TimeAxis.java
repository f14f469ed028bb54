package weir.internal.scenarios.records.time;

import java.time.LocalDate;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import weir.internal.core.report.WarningSink;
import weir.internal.core.settings.BadInputException;
import weir.internal.core.settings.Key;
import weir.internal.core.settings.SettingType;
import weir.internal.core.settings.Settings;
import weir.internal.scenarios.records.table.CellText;
import weir.internal.scenarios.records.table.DataTable;
import weir.internal.scenarios.records.table.Row;
import weir.internal.scenarios.records.table.TableColumn;
import weir.internal.simulator.Time;

/** Reads the time of each row of one table. */
public final class TimeAxis {
    private static final Map<String, Long> UNITS =
            Map.of("d", Time.DAY, "h", Time.HOUR, "min", Time.MINUTE, "s", Time.SECOND);
    private static final SettingType COLUMN = SettingType.oneOf(SettingType.whole(1, 1e6), SettingType.TEXT);

    public static final Key KEY = Key.group(
                    "time",
                    "where and how the time is written, if that is not plain",
                    List.of(
                            Key.of(
                                            "column",
                                            SettingType.oneOf(COLUMN, SettingType.listOf(COLUMN)),
                                            "its name or number; or [date, time], or [year, month, day, ...]")
                                    .optional(),
                            Key.of(
                                            "order",
                                            SettingType.choice("day-month-year", "month-day-year", "year-month-day"),
                                            "of dates such as 01/02/24")
                                    .optional(),
                            Key.text("format", "a date pattern, such as dd/MM/yyyy HH:mm")
                                    .optional(),
                            Key.text("zone", "of the file's clock, such as Europe/Zurich or +01:00")
                                    .optional(),
                            Key.of("unit", SettingType.choice("d", "h", "min", "s"), "of a column of elapsed time")
                                    .optional(),
                            Key.text("start", "the date at which elapsed time is 0")
                                    .optional()))
            .optional();

    private final DataTable table;
    private final Settings time;
    private final List<TableColumn> columns;
    private final Map<String, Object> understood = new LinkedHashMap<>();
    private final Function<Row, WrittenTime> reader;
    private boolean dated = true;

    /** @param time the group of {@link #KEY}; an empty map if it is left out */
    public TimeAxis(DataTable table, Settings time, WarningSink sink) {
        this.table = table;
        this.time = time;
        columns = time.find("column")
                .map(given -> (given.isList() ? given.items() : List.of(given))
                        .stream().map(table::column).toList())
                .orElseGet(() -> TimeColumns.find(table));
        if (columns.isEmpty()) {
            throw new BadInputException(
                    table.name() + ": no column holds dates; name the one that does as `time.column`");
        }
        List<Object> names = columns.stream().map(TableColumn::reference).toList();
        understood.put("column", names.size() == 1 ? names.get(0) : names);
        time.entries().forEach((key, value) -> understood.putIfAbsent(key, Objects.requireNonNull(value.plain())));
        reader = reader(sink);
    }

    private Function<Row, WrittenTime> reader(WarningSink sink) {
        TableColumn first = columns.get(0);
        Optional<Settings> format = time.find("format");
        if (format.isPresent()) {
            boolean whole = PatternedDates.hasClock(format.get()) || columns.size() > 2;
            Function<Row, WrittenTime> dates =
                    new PatternedDates(table, whole ? columns : List.of(first), format.get());
            return whole ? dates : withClock(dates, 1);
        }
        Row row = table.sample().stream()
                .filter(each -> !table.isMissing(each, first))
                .findFirst()
                .orElse(table.sample().get(0));
        String cell = row.text(first.index());
        if (!table.isNumber(row, first) || cell.matches("(19|20)\\d\\d[01]\\d[0-3]\\d(\\d{4}|\\d{6})?")) {
            return columns.size() > 2 && DateText.monthNamed(cell) > 0 ? split() : withClock(written(first, sink), 1);
        }
        double number = table.number(row, first);
        if (columns.size() > 1 && number < 3000 && !time.has("unit")) {
            return split();
        }
        Optional<NumberedTimes> kind = NumberedTimes.fitting(number);
        String unit = time.has("unit") ? time.text("unit") : kind.isPresent() ? "" : elapsedUnit(first);
        if (!unit.isEmpty()) {
            return elapsed(first, unit);
        }
        return withClock(
                kind.orElseThrow(
                                () -> table.error(
                                        row,
                                        first,
                                        "is not a date; if it is elapsed time, set `time.unit` to d, h, min or s; if the time is elsewhere, set `time.column`"))
                        .reader(table, first),
                1);
    }

    private WrittenDates written(TableColumn column, WarningSink sink) {
        WrittenDates dates = new WrittenDates(table, column, time.find("order"), sink);
        if (!dates.order().isEmpty()) {
            understood.put("order", dates.order());
        }
        return dates;
    }

    private static String elapsedUnit(TableColumn column) {
        return switch (CellText.key(
                column.unit().isEmpty() ? column.name().replaceFirst(".*[_ ]", "") : column.unit())) {
            case "d", "day", "days" -> "d";
            case "h", "hr", "hour", "hours" -> "h";
            case "min", "minute", "minutes" -> "min";
            case "s", "sec", "second", "seconds" -> "s";
            default -> "";
        };
    }

    private Function<Row, WrittenTime> elapsed(TableColumn column, String unit) {
        understood.put("unit", unit);
        dated = time.has("start");
        long origin = dated ? local(time.get("start")) : 0;
        long millis = UNITS.getOrDefault(unit, Time.DAY);
        return row -> {
            double number = table.number(row, column);
            if (!(Math.abs(number * millis) < 100_000.0 * Time.DAY)) {
                throw table.error(row, column, "is not an elapsed time in " + unit);
            }
            return new WrittenTime(origin + NumberedTimes.millis(number, millis), null);
        };
    }

    /** A date in a setting, such as 2024-03-01 or 2024-03-01 06:00, in milliseconds since 1970 on the same clock. */
    public static long local(Settings date) {
        String text = date.toString();
        int split = ClockText.start(text);
        DateText parts = DateText.of(text.substring(0, split));
        LocalDate day = parts == null || parts.needsOrder() ? null : parts.date(DateOrder.DAY_MONTH_YEAR);
        ClockText clock = split == text.length() ? ClockText.MIDNIGHT : ClockText.of(text.substring(split));
        if (day == null || clock == null || clock.offset() != null) {
            throw date.error("it must be a date on the record's own clock, such as 2024-03-01 or 2024-03-01 06:00");
        }
        return WrittenTime.of(day, clock).local();
    }

    /** Year, month and perhaps day: by their names if they have them, and otherwise in that order. */
    private Function<Row, WrittenTime> split() {
        int count = Math.min(3, columns.size());
        List<TableColumn> parts = IntStream.range(0, count)
                .mapToObj(i -> columns.stream()
                        .filter(column -> TimeColumns.PARTS
                                .get(i)
                                .matcher(CellText.key(column.name()))
                                .matches())
                        .findFirst()
                        .orElse(columns.get(i)))
                .toList();
        return withClock(
                row -> {
                    LocalDate date = DateOrder.date(
                            part(row, parts.get(0)), part(row, parts.get(1)), count > 2 ? part(row, parts.get(2)) : 1);
                    if (date == null) {
                        throw table.error(
                                row,
                                parts.stream()
                                                .map(column -> CellText.quote(row.text(column.index())))
                                                .collect(Collectors.joining(", "))
                                        + " are not a year, month and day");
                    }
                    return WrittenTime.of(date, ClockText.MIDNIGHT);
                },
                count);
    }

    /** -1 if it is neither a whole number nor the name of a month. */
    private int part(Row row, TableColumn column) {
        if (!table.isNumber(row, column)) {
            int month = DateText.monthNamed(row.text(column.index()));
            return month > 0 ? month : -1;
        }
        double number = table.number(row, column);
        return number == Math.rint(number) ? (int) number : -1;
    }

    /** Adds the columns from {@code first} on: a time of day, a fraction of a day, or hours, minutes and seconds. */
    private Function<Row, WrittenTime> withClock(Function<Row, WrittenTime> dates, int first) {
        if (columns.size() == first) {
            return dates;
        }
        TableColumn hours = columns.get(first);
        boolean named =
                TimeColumns.PARTS.get(3).matcher(CellText.key(hours.name())).matches() || columns.size() > first + 1;
        long[] units = {named ? Time.HOUR : Time.DAY, Time.MINUTE, Time.SECOND};
        return row -> {
            WrittenTime written = dates.apply(row);
            for (int i = first; i < Math.min(columns.size(), first + units.length); i++) {
                ClockText clock = clock(row, columns.get(i), units[i - first]);
                written = new WrittenTime(
                        written.local() + clock.millis(), clock.offset() != null ? clock.offset() : written.offset());
            }
            return written;
        };
    }

    private ClockText clock(Row row, TableColumn column, long unit) {
        String cell = row.text(column.index());
        ClockText clock =
                table.isMissing(row, column) ? ClockText.MIDNIGHT : ClockText.of(cell.substring(ClockText.start(cell)));
        if (clock == null && table.isNumber(row, column)) {
            double number = table.number(row, column);
            clock = number >= 0 && number * unit <= Time.DAY
                    ? new ClockText(NumberedTimes.millis(number, unit), null)
                    : null;
        }
        if (clock == null) {
            throw table.error(row, column, "is not a time of day, such as 14:30 or 2:30 PM");
        }
        return clock;
    }

    public WrittenTime read(Row row) {
        return reader.apply(row);
    }

    public List<TableColumn> columns() {
        return columns;
    }

    /** False for elapsed time with no starting date. */
    public boolean dated() {
        return dated;
    }

    /** The {@code time} group with everything that was detected filled in. */
    public Map<String, Object> understood() {
        return Collections.unmodifiableMap(understood);
    }
}
