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
import weir.internal.scenarios.records.table.Cells;
import weir.internal.scenarios.records.table.Column;
import weir.internal.scenarios.records.table.DataTable;
import weir.internal.scenarios.records.table.Row;
import weir.internal.scenarios.records.time.Instants;
import weir.internal.scenarios.records.time.Stamp;
import weir.internal.simulator.settings.Range;
import weir.internal.simulator.settings.Settings;

/** Draws the readings of one quantity from the rows of one file. */
final class Tap {
    private static final Set<String> BELOW = Set.of("<", "u", "nd", "bdl", "<lod", "<loq", "<dl", "<mdl");

    private final RecordFile file;
    private final Channel channel;
    private final Wanted wanted;
    private final Range range;
    private final RowFilter filter;
    private final @Nullable Column flags;
    private final @Nullable Column places;
    private final Instants instants;
    private final ZoneId zone;
    private final Collected collected;
    private final Map<String, DoubleUnaryOperator> conversions = new HashMap<>();
    private final double scale;
    private final double added;
    private String place = "";
    private int rows;

    Tap(RecordFile file, Channel channel, Wanted wanted, ZoneId zone, Collected collected) {
        this.file = file;
        this.channel = channel;
        this.wanted = wanted;
        this.zone = zone;
        this.collected = collected;
        range = wanted.plausible();
        scale = wanted.option("scale").map(Settings::number).orElse(1.0);
        added = wanted.option("add").map(Settings::number).orElse(0.0);
        filter = new RowFilter(
                file.table, wanted.option("where").map(Settings::entries).orElse(Map.of()), true);
        flags = wanted.option("flag").map(file.table::column).orElse(file.flags);
        places = filter.columns().contains(file.places) || file.filter.columns().contains(file.places)
                ? null
                : file.places;
        instants = new Instants(zone, !zone.getRules().isFixedOffset() && newestFirst(file));
        collected.startFile(file.table.name() + ", " + channel);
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
        return wanted.option("unit").map(Settings::text).orElse(channel.unit());
    }

    boolean reads(Channel other) {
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

    void take(Row row, Stamp stamp) {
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
        collected.add(instant.getAsLong(), value, below, range);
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
                        "is a second sampling place for " + wanted.name() + "; choose one, as in `where: {"
                                + places.name() + ": \"" + place + "\"}`, or list those to pool");
            }
        }
    }

    private DoubleUnaryOperator conversion(Row row) {
        Optional<Settings> declared = wanted.option("unit");
        String inRow = file.units == null || declared.isPresent() ? "" : row.text(file.units.index());
        return conversions.computeIfAbsent(inRow.isEmpty() ? unit() : inRow, unit -> {
            String target = wanted.unit();

            String problem = "cannot be converted to " + (target.isEmpty() ? "a plain number" : target)
                    + ", the unit of " + wanted.name();
            return WrittenUnits.conversion(unit, target, wanted.name())
                    .orElseThrow(() -> declared.isPresent()
                            ? declared.get().error("it " + problem)
                            : file.table.error(
                                    row,
                                    channel.values(),
                                    "is in " + Cells.quote(unit) + ", which " + problem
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
