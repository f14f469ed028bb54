package weir.internal.scenarios.records;

import java.time.ZoneId;
import java.util.Map;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import weir.internal.core.settings.Range;
import weir.internal.core.settings.Settings;
import weir.internal.scenarios.records.table.Row;
import weir.internal.scenarios.records.table.TableColumn;
import weir.internal.scenarios.records.time.Instants;
import weir.internal.scenarios.records.time.WrittenTime;

/** One quantity in one file of a dated record: selects its rows, and adds each value with its instant to a builder. */
final class DatedColumn {
    final ColumnReader reader;
    private final RecordFile file;
    private final Range range;
    private final RowFilter filter;
    private final @Nullable TableColumn places;
    private final Instants instants;
    private final ZoneId zone;
    private final ReadingsBuilder builder;
    private final double scale;
    private final double added;
    private String place = "";
    private int rows;

    DatedColumn(RecordFile file, ColumnReader reader, ZoneId zone, ReadingsBuilder builder) {
        this.file = file;
        this.reader = reader;
        this.zone = zone;
        this.builder = builder;
        ColumnRequest request = reader.request();
        range = request.plausible();
        scale = request.option("scale").map(Settings::number).orElse(1.0);
        added = request.option("add").map(Settings::number).orElse(0.0);
        filter = new RowFilter(
                file.table, request.option("where").map(Settings::entries).orElse(Map.of()), true);
        places = filter.columns().contains(file.places) || file.filter.columns().contains(file.places)
                ? null
                : file.places;
        instants = new Instants(zone, !zone.getRules().isFixedOffset() && newestFirst(file));
        builder.startFile(file.table.name() + ", " + reader.channel());
    }

    private static boolean newestFirst(RecordFile file) {
        long[] times = file.table.sample().stream()
                .filter(row -> !file.isTimeless(row))
                .mapToLong(row -> file.time.read(row).local())
                .toArray();
        return IntStream.range(1, times.length)
                        .map(i -> Long.signum(times[i] - times[i - 1]))
                        .sum()
                < 0;
    }

    boolean selects(Row row) {
        String parameter = reader.channel().parameter();
        return filter.test(row)
                && (parameter.isEmpty()
                        || (file.parameters != null
                                && row.text(file.parameters.index()).equalsIgnoreCase(parameter)));
    }

    void add(Row row, WrittenTime time) {
        requireOnePlace(row);
        double value = scale * reader.value(row) + added;
        OptionalLong instant = instants.of(time);
        if (instant.isEmpty()) {
            throw file.table.error(
                    row,
                    file.time.columns().get(0),
                    "is a time that clocks in " + zone
                            + " skip; if the logger keeps standard time all year, give `time.zone` as an offset such as \"+01:00\"");
        }
        builder.add(instant.getAsLong(), value, reader.isBelowDetection(row), range);
        rows++;
    }

    private void requireOnePlace(Row row) {
        if (places != null && !reader.isMissing(row)) {
            String here = row.text(places.index());
            place = place.isEmpty() ? here : place;
            if (!here.isEmpty() && !here.equalsIgnoreCase(place)) {
                throw file.table.error(
                        row,
                        places,
                        "is a second sampling place for " + reader.request().name() + "; choose one, as in `where: {"
                                + places.name() + ": \"" + place + "\"}`, or list those to pool");
            }
        }
    }

    void requireRows() {
        if (rows == 0) {
            throw file.noRows(filter.columns().isEmpty() ? file.filter : filter);
        }
    }
}
