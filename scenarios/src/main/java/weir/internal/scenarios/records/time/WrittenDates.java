package weir.internal.scenarios.records.time;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import weir.internal.core.report.Warning;
import weir.internal.core.report.Warning.Code;
import weir.internal.core.report.WarningSink;
import weir.internal.core.settings.Settings;
import weir.internal.scenarios.records.table.DataTable;
import weir.internal.scenarios.records.table.Row;
import weir.internal.scenarios.records.table.TableColumn;

/** A column of dates in words or numbers, perhaps with times of day. */
final class WrittenDates implements Function<Row, WrittenTime> {
    private static final Pattern COMPACT = Pattern.compile("(\\d{8})[T _]?(\\d\\d)(\\d\\d)(\\d\\d)?(Z|[-+].*)?");

    private final DataTable table;
    private final TableColumn column;
    private final Map<String, ClockText> clocks = new HashMap<>();
    private final Map<String, LocalDate> dates = new HashMap<>();
    private final @Nullable DateOrder order;

    WrittenDates(DataTable table, TableColumn column, Optional<Settings> declared, WarningSink sink) {
        this.table = table;
        this.column = column;
        order = declared.isPresent() ? DateOrder.of(declared.get().text()) : findOrder(sink);
    }

    /** Empty if the dates do not depend on one. */
    String order() {
        return order == null ? "" : order.word();
    }

    private String cell(Row row) {
        String cell = row.text(column.index());
        if (cell.length() >= 12 && cell.indexOf(':') < 0) {
            Matcher compact = COMPACT.matcher(cell);
            if (compact.matches()) {
                return compact.replaceFirst(compact.group(4) == null ? "$1 $2:$3$5" : "$1 $2:$3:$4$5");
            }
        }
        return cell;
    }

    private String datePart(Row row) {
        String cell = cell(row);
        return cell.substring(0, ClockText.start(cell));
    }

    /** The one order in which most dates of the whole column exist. */
    private @Nullable DateOrder findOrder(WarningSink sink) {
        if (table.sample().stream()
                .map(row -> DateText.of(datePart(row)))
                .noneMatch(text -> text != null && text.needsOrder())) {
            return null;
        }
        Map<DateOrder, LongSummaryStatistics> days = new EnumMap<>(DateOrder.class);
        Set<String> seen = new HashSet<>();
        List<Row> ambiguous = new ArrayList<>();
        table.forEach(row -> {
            String part = datePart(row);
            DateText text = seen.add(part) ? DateText.of(part) : null;
            if (text != null && text.needsOrder()) {
                Set<LocalDate> readings = new HashSet<>();
                for (DateOrder each : DateOrder.values()) {
                    LocalDate date = text.date(each);
                    if (date != null) {
                        readings.add(date);
                        days.computeIfAbsent(each, key -> new LongSummaryStatistics())
                                .accept(date.toEpochDay());
                    }
                }
                if (readings.size() > 1 && ambiguous.isEmpty()) {
                    ambiguous.add(row);
                }
            }
        });
        List<DateOrder> orders = likeliest(days);
        if (orders.size() < 2 || ambiguous.isEmpty()) {
            return orders.isEmpty() ? null : orders.get(0);
        }
        if (datePart(ambiguous.get(0)).contains(".") && !orders.contains(DateOrder.YEAR_MONTH_DAY)) {
            sink.warn(new Warning(
                    Code.AMBIGUOUS_DATE,
                    table.name(),
                    table.name() + ", " + column
                            + ": dates with dots were read day first; `time.order` can say otherwise"));
            return DateOrder.DAY_MONTH_YEAR;
        }
        sink.ambiguous(table.error(
                ambiguous.get(0),
                column,
                "is an ambiguous date, and no other row shows the order of day and month; set `time.order` to "
                        + orders.stream().map(DateOrder::word).collect(Collectors.joining(" or "))));
        return Collections.min(
                orders, Comparator.comparingDouble(each -> span(Objects.requireNonNull(days.get(each)))));
    }

    /** Where the year may be first or last, the wrong order reads days as years, and so gives a far longer record. */
    private static List<DateOrder> likeliest(Map<DateOrder, LongSummaryStatistics> days) {
        long most = days.values().stream()
                .mapToLong(LongSummaryStatistics::getCount)
                .max()
                .orElse(0);
        days.values().removeIf(each -> each.getCount() < most);

        LongSummaryStatistics yearFirst = days.get(DateOrder.YEAR_MONTH_DAY);
        if (yearFirst != null && days.size() > 1) {
            double own = span(yearFirst);
            double other = days.values().stream()
                    .filter(each -> !each.equals(yearFirst))
                    .mapToDouble(WrittenDates::span)
                    .min()
                    .orElseThrow();
            if (100 * own < other) {
                return List.of(DateOrder.YEAR_MONTH_DAY);
            }
            if (own > 10 * other) {
                days.remove(DateOrder.YEAR_MONTH_DAY);
            }
        }
        return List.copyOf(days.keySet());
    }

    private static double span(LongSummaryStatistics days) {
        return days.getMax() - days.getMin() + 1.0;
    }

    @Override
    public WrittenTime apply(Row row) {
        String cell = cell(row);
        int split = ClockText.start(cell);
        if (clocks.size() > 100_000) {
            clocks.clear();
        }
        LocalDate date = dates.computeIfAbsent(cell.substring(0, split), this::date);
        ClockText clock = split == cell.length()
                ? ClockText.MIDNIGHT
                : clocks.computeIfAbsent(cell.substring(split), ClockText::of);
        if (date == null || clock == null) {
            throw table.error(
                    row,
                    column,
                    "is not a date" + (order == null ? "" : " in the order " + order.word())
                            + "; correct it, or give its pattern as `time.format`, such as \"dd/MM/yyyy HH:mm\"");
        }
        return WrittenTime.of(date, clock);
    }

    private @Nullable LocalDate date(String part) {
        DateText text = DateText.of(part);
        if (text == null || (order == null && text.needsOrder())) {
            return null;
        }
        return text.date(order == null ? DateOrder.DAY_MONTH_YEAR : order);
    }
}
