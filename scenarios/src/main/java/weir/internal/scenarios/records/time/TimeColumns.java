package weir.internal.scenarios.records.time;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import weir.internal.scenarios.records.table.CellText;
import weir.internal.scenarios.records.table.DataTable;
import weir.internal.scenarios.records.table.TableColumn;

/** Finds the columns that hold the time when the user has not named them. */
final class TimeColumns {
    /** The parts of a date that is split over columns, from the largest. */
    static final List<Pattern> PARTS = Stream.of(
                    "year|yr|yyyy|jahr",
                    "month|mo|mon|monat",
                    "day|dd|dayofmonth|tag",
                    "hour|hr|hh|stunde",
                    "minute|minutes",
                    "second|sec|seconds")
            .map(Pattern::compile)
            .toList();

    private static final Pattern NAMED = Pattern.compile(
            "t|(samp|sample|sampling|elapsed|unix|epoch)?(date|time|datetime|timestamp|datum|zeit)(utc|s|ms|min|h|hours|d|days)?|epoch|days?|hours?|minutes|seconds");
    private static final Pattern LATER_EVENT = Pattern.compile(".*(analy|verif|report|export|receiv|modif).*");

    private TimeColumns() {}

    /** Empty if there are none. */
    static List<TableColumn> find(DataTable table) {
        List<TableColumn> columns = table.columns().stream()
                .filter(column ->
                        !LATER_EVENT.matcher(CellText.key(column.name())).matches())
                .toList();
        List<TableColumn> parts = PARTS.stream()
                .map(part -> named(columns, part))
                .takeWhile(Optional::isPresent)
                .map(Optional::orElseThrow)
                .toList();
        Optional<TableColumn> date = columns.stream()
                .filter(column -> mostly(table, column, TimeColumns::isDate))
                .findFirst();
        Optional<TableColumn> clock = columns.stream()
                .filter(column -> mostly(table, column, TimeColumns::isClock))
                .findFirst();
        if (date.isEmpty() && parts.size() >= 2) {
            return parts.size() == 3
                    ? Stream.concat(parts.stream(), clock.stream()).toList()
                    : parts;
        }
        Optional<TableColumn> first = date.or(
                        () -> named(columns, NAMED).filter(column -> !clock.equals(Optional.of(column))))
                .or(() -> columns.stream()
                        .limit(1)
                        .filter(column -> !table.hasHeader() || column.header().isEmpty())
                        .findFirst());
        if (first.isEmpty() || !mostly(table, first.get(), TimeColumns::isWholeDay)) {
            return first.stream().toList();
        }
        Optional<TableColumn> time =
                clock.or(() -> named(columns, Pattern.compile("(samp|sample)?time|zeit|uhrzeit|hour|hr")));
        Optional<TableColumn> minute =
                time.isPresent() && clock.isEmpty() ? named(columns, PARTS.get(4)) : Optional.empty();
        return Stream.of(first, time, minute)
                .flatMap(Optional::stream)
                .distinct()
                .toList();
    }

    private static Optional<TableColumn> named(List<TableColumn> columns, Pattern names) {
        return columns.stream()
                .filter(column -> names.matcher(CellText.key(column.name())).matches())
                .findFirst();
    }

    static boolean mostly(DataTable table, TableColumn column, Predicate<String> kind) {
        List<String> cells = table.sample().stream()
                .filter(row -> !table.isMissing(row, column))
                .limit(50)
                .map(row -> row.text(column.index()))
                .toList();
        return 2 * cells.stream().filter(kind).count() > cells.size();
    }

    static boolean isClock(String cell) {
        return ClockText.of(cell) != null;
    }

    static boolean isDate(String cell) {
        return CellText.isDateOrTime(cell) && !isClock(cell);
    }

    private static boolean isWholeDay(String cell) {
        int start = ClockText.start(cell);
        return start == cell.length()
                ? !cell.matches("\\d+[.,]\\d+")
                : ClockText.MIDNIGHT.equals(ClockText.of(cell.substring(start)));
    }
}
