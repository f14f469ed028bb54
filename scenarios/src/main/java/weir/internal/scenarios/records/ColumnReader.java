package weir.internal.scenarios.records;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import weir.internal.core.settings.BadInputException;
import weir.internal.core.settings.Settings;
import weir.internal.scenarios.records.table.CellText;
import weir.internal.scenarios.records.table.DataTable;
import weir.internal.scenarios.records.table.Row;
import weir.internal.scenarios.records.table.TableColumn;

/**
 * Finds one quantity in a table and reads it: a row goes in, and a number in the quantity's own unit comes out. A value
 * below detection is taken as half the limit.
 */
final class ColumnReader {
    private static final Set<String> BELOW_DETECTION = Set.of("<", "u", "nd", "bdl", "<lod", "<loq", "<dl", "<mdl");

    private final TableLayout layout;
    private final DataTable table;
    private final RecordChannel channel;
    private final ColumnRequest request;
    private final @Nullable Settings declaredUnit;
    private final @Nullable TableColumn flags;
    private final Map<String, DoubleUnaryOperator> conversions = new HashMap<>();

    private ColumnReader(TableLayout layout, RecordChannel channel, ColumnRequest request) {
        this.layout = layout;
        this.channel = channel;
        this.request = request;
        table = layout.table();
        declaredUnit = request.option("unit").orElse(null);
        flags = request.option("flag").map(table::column).orElse(layout.flags());
    }

    /**
     * Reads the column that the user named, or else the one with a usual name; empty if there is none.
     *
     * @param others a column that the user named for one of these is not taken for its usual name
     */
    static Optional<ColumnReader> find(TableLayout layout, ColumnRequest request, List<ColumnRequest> others) {
        if (request.column().isPresent()) {
            return layout.find(request.column().get()).map(channel -> new ColumnReader(layout, channel, request));
        }
        List<RecordChannel> usual = new ArrayList<>(layout.usual(request.name()));
        others.forEach(other -> other.column().flatMap(layout::find).ifPresent(usual::remove));
        return among(layout, request, usual);
    }

    /** Reads the only candidate; empty if there is none, and refused if there are several. */
    static Optional<ColumnReader> among(TableLayout layout, ColumnRequest request, List<RecordChannel> candidates) {
        if (candidates.size() > 1) {
            RecordChannel first = candidates.get(0);
            throw new BadInputException(layout.table().name() + ": " + first + " and " + candidates.get(1)
                    + " could both be " + request.name() + "; choose one, as in `columns: {" + request.name() + ": "
                    + (first.parameter().isEmpty()
                            ? String.valueOf(first.values().index() + 1)
                            : first.parameter())
                    + "}`");
        }
        return candidates.stream().findFirst().map(channel -> new ColumnReader(layout, channel, request));
    }

    ColumnRequest request() {
        return request;
    }

    RecordChannel channel() {
        return channel;
    }

    boolean isMissing(Row row) {
        return table.isMissing(row, channel.values());
    }

    boolean isBelowDetection(Row row) {
        return table.isBelowLimit(row, channel.values())
                || (flags != null
                        && BELOW_DETECTION.contains(row.text(flags.index()).toLowerCase(Locale.ROOT)));
    }

    /** NaN if the cell is missing. The range is not checked, since some callers refuse a value and others drop it. */
    double value(Row row) {
        double number = table.number(row, channel.values());
        return Double.isNaN(number)
                ? number
                : conversion(row).applyAsDouble(isBelowDetection(row) ? number / 2 : number);
    }

    /** Whether some value so far had no stated unit, and so was taken to be in the quantity's own. */
    boolean assumedUnit() {
        return conversions.containsKey("");
    }

    /** An error about this quantity's cell in the row. */
    BadInputException error(Row row, String problem) {
        return table.error(row, channel.values(), problem);
    }

    /** The user's unit, or else the row's, or else the header's. */
    private String unit(Row row) {
        if (declaredUnit != null) {
            return declaredUnit.text();
        }
        TableColumn units = layout.units();
        String inRow = units == null ? "" : row.text(units.index());
        return inRow.isEmpty() ? channel.unit() : inRow;
    }

    private DoubleUnaryOperator conversion(Row row) {
        return conversions.computeIfAbsent(
                unit(row), unit -> WrittenUnits.conversion(unit, request.unit(), request.name())
                        .orElseThrow(() -> inconvertible(row, unit)));
    }

    private BadInputException inconvertible(Row row, String unit) {
        String problem = "cannot be converted to " + (request.unit().isEmpty() ? "a plain number" : request.unit())
                + ", the unit of " + request.name();
        return declaredUnit != null
                ? declaredUnit.error("it " + problem)
                : error(row, "is in " + CellText.quote(unit) + ", which " + problem + "; " + layout.unitAdvice());
    }
}
