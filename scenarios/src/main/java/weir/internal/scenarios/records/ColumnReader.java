package weir.internal.scenarios.records;

import java.time.ZoneId;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import weir.internal.core.settings.Range;
import weir.internal.core.settings.Settings;
import weir.internal.scenarios.records.table.CellText;
import weir.internal.scenarios.records.table.DataTable;
import weir.internal.scenarios.records.table.Row;
import weir.internal.scenarios.records.table.TableColumn;
import weir.internal.scenarios.records.time.Instants;
import weir.internal.scenarios.records.time.WrittenTime;

/** Draws the readings of one quantity from the rows of one file. */
final class ColumnReader {
    private static final Set<String> BELOW = Set.of("<", "u", "nd", "bdl", "<lod", "<loq", "<dl", "<mdl");

    private final RecordFile file;
    private final RecordChannel channel;
    private final ColumnRequest request;
    private final Range range;
    private final RowFilter filter;
    private final @Nullable TableColumn flags;
    private final @Nullable TableColumn places;
    private final Instants instants;
    private final ZoneId zone;
    private final ReadingsBuilder builder;
    private final Map<String, DoubleUnaryOperator> conversions = new HashMap<>();
    private final double scale;
    private final double added;
    private String place = "";
    private int rows;

    ColumnReader(RecordFile file, RecordChannel channel, ColumnRequest request, ZoneId zone, ReadingsBuilder builder) {
        this.file = file;
        this.channel = channel;
        this.request = request;
        this.zone = zone;
        this.builder = builder;
        range = request.plausible();
        scale = request.option("scale").map(Settings::number).orElse(1.0);
        added = request.option("add").map(Settings::number).orElse(0.0);
        filter = new RowFilter(
                file.table, request.option("where").map(Settings::entries).orElse(Map.of()), true);
        flags = request.option("flag").map(file.table::column).orElse(file.flags);
        places = filter.columns().contains(file.places) || file.filter.columns().contains(file.places)
                ? null
                : file.places;
        instants = new Instants(zone, !zone.getRules().isFixedOffset() && newestFirst(file));
        builder.startFile(file.table.name() + ", " + channel);
    }

    private static boolean newestFirst(RecordFile file) {
        long[] times = file.table.sample().stream()
                .filter(row -> !file.isTimeless(row))
                .mapToLong(row -> file.time.stamp(row).local())
                .toArray();
        return IntStream.range(1, times.length)
                        .map(i -> Long.signum(times[i] - times[i - 1]))
                        .sum()
                < 0;
    }

    /** As the user or else the file gives it. */
    private String unit() {
        return request.option("unit").map(Settings::text).orElse(channel.unit());
    }

    boolean reads(RecordChannel other) {
        return channel.equals(other);
    }

    boolean takes(Row row) {
        return filter.test(row)
                && (channel.parameter().isEmpty()
                        || (file.parameters != null
                                && row.text(file.parameters.index()).equalsIgnoreCase(channel.parameter())));
    }

    boolean isMissing(Row row) {
        return file.table.isMissing(row, channel.values());
    }

    void take(Row row, WrittenTime stamp) {
        DataTable table = file.table;
        double value = table.number(row, channel.values());
        boolean below = table.isBelowLimit(row, channel.values())
                || (flags != null && BELOW.contains(row.text(flags.index()).toLowerCase(Locale.ROOT)));
        if (!Double.isNaN(value)) {
            keepToOnePlace(row);
            value = scale * conversion(row).applyAsDouble(below ? value / 2 : value) + added;
        }
        OptionalLong instant = instants.of(stamp);
        if (instant.isEmpty()) {
            throw table.error(
                    row,
                    file.time.columns().get(0),
                    "is a time that clocks in " + zone
                            + " skip; if the logger keeps standard time all year, give `time.zone` as an offset such as \"+01:00\"");
        }
        builder.add(instant.getAsLong(), value, below, range);
        rows++;
    }

    private void keepToOnePlace(Row row) {
        if (places != null) {
            String here = row.text(places.index());
            place = place.isEmpty() ? here : place;
            if (!here.isEmpty() && !here.equalsIgnoreCase(place)) {
                throw file.table.error(
                        row,
                        places,
                        "is a second sampling place for " + request.name() + "; choose one, as in `where: {"
                                + places.name() + ": \"" + place + "\"}`, or list those to pool");
            }
        }
    }

    private DoubleUnaryOperator conversion(Row row) {
        Optional<Settings> declared = request.option("unit");
        String inRow = file.units == null || declared.isPresent() ? "" : row.text(file.units.index());
        return conversions.computeIfAbsent(inRow.isEmpty() ? unit() : inRow, unit -> {
            String target = request.unit();

            String problem = "cannot be converted to " + (target.isEmpty() ? "a plain number" : target)
                    + ", the unit of " + request.name();
            return WrittenUnits.conversion(unit, target, request.name())
                    .orElseThrow(() -> declared.isPresent()
                            ? declared.get().error("it " + problem)
                            : file.table.error(
                                    row,
                                    channel.values(),
                                    "is in " + CellText.quote(unit) + ", which " + problem
                                            + "; give its `unit` under `columns`"));
        });
    }

    /** Whether numbers were taken to be in the quantity's own unit for want of any word on it. */
    boolean assumedUnit() {
        return conversions.containsKey("");
    }

    void requireRows() {
        if (rows == 0) {
            throw file.noRows(filter.columns().isEmpty() ? file.filter : filter);
        }
    }
}
