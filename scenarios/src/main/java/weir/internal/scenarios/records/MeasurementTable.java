package weir.internal.scenarios.records;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import weir.internal.core.report.Warning;
import weir.internal.core.report.Warning.Code;
import weir.internal.core.settings.BadInputException;
import weir.internal.core.settings.Formatting;
import weir.internal.core.settings.Key;
import weir.internal.core.settings.SettingType;
import weir.internal.core.settings.Settings;
import weir.internal.scenarios.files.InputFiles;
import weir.internal.scenarios.records.table.DataTable;
import weir.internal.scenarios.records.table.Row;
import weir.internal.scenarios.records.table.TableColumn;
import weir.internal.simulator.Input;

/**
 * A table of separate measurements with no time axis, such as bench tests. Columns are found by name and converted to
 * the units of the inputs; nothing is averaged or filled.
 *
 * @param rows those that have every required value
 */
public record MeasurementTable(List<Entry> rows, List<Warning> warnings) {

    /**
     * @param label where it was written
     * @param values by input; NaN for an optional one that is missing
     */
    public record Entry(String label, Map<String, Double> values) {
        public double value(String input) {
            return values.getOrDefault(input, Double.NaN);
        }
    }

    private static final Set<String> TABLE_OPTIONS =
            Set.of("missing", "decimal", "delimiter", "encoding", "sheet", "header");

    /** A file, or a group that names one and says how to read it. */
    public static final SettingType FILE = SettingType.oneOf(
            SettingType.FILE,
            new SettingType.Group(Stream.concat(
                            Stream.of(
                                    Key.of("file", SettingType.FILE, "a text file or xlsx workbook"),
                                    Key.of(
                                                    "columns",
                                                    SettingType.mapOf(SettingType.TEXT),
                                                    "a quantity's column, if named otherwise")
                                            .optional()),
                            Records.KEYS.stream().filter(key -> TABLE_OPTIONS.contains(key.name())))
                    .toList()));

    /** A {@link #FILE}, or the rows themselves. */
    public static SettingType fileOrRows(List<Input> inputs) {
        return SettingType.oneOf(
                FILE,
                SettingType.listOf(
                        new SettingType.Group(inputs.stream().map(Input::key).toList())));
    }

    /** One input's column, and what takes its numbers to the input's unit. */
    private record Source(Input input, TableColumn column, DoubleUnaryOperator conversion) {}

    /** @param setting of the shape {@link #FILE} or {@link #fileOrRows} */
    public static MeasurementTable read(Settings setting, List<Input> inputs, InputFiles files) {
        if (setting.isList()) {
            List<Entry> rows = new ArrayList<>();
            for (Settings item : setting.items()) {
                Map<String, Double> values = new HashMap<>();
                item.entries().forEach((name, value) -> values.put(name, value.number()));
                rows.add(new Entry("item " + (rows.size() + 1), values));
            }
            return new MeasurementTable(rows, List.of());
        }
        Settings block = setting.isMap() ? setting : Settings.of(Map.of("file", setting), setting.origin());
        return read(Records.firstTable(block, files), block.entries("columns"), inputs);
    }

    private static MeasurementTable read(DataTable table, Map<String, Settings> named, List<Input> inputs) {
        List<String> names = inputs.stream().map(Input::name).toList();
        named.forEach((name, column) -> {
            if (!names.contains(name)) {
                throw column.error("there is no quantity '" + name + "'; " + Formatting.suggest(name, names));
            }
        });
        List<Warning> warnings = new ArrayList<>();
        List<Source> sources = new ArrayList<>();
        Map<String, Double> defaults = new HashMap<>();
        for (Input input : inputs) {
            Optional<TableColumn> column = column(table, input.name(), named.get(input.name()));
            if (column.isPresent()) {
                sources.add(new Source(input, column.get(), conversion(table, column.get(), input)));
            } else if (input.key().fallback() instanceof Number usual) {
                defaults.put(input.name(), usual.doubleValue());
                warnings.add(new Warning(
                        Code.VALUE_ASSUMED,
                        input.name(),
                        table.name() + " has no column for " + input.name() + ", so it is taken as "
                                + Formatting.quantity(usual.doubleValue(), input.unit())));
            } else if (input.key().required()) {
                throw new BadInputException(table.name() + ": there is no column for " + input.name() + " ("
                        + input.key().doc() + "); add one, or name it under `columns`");
            }
        }
        List<Entry> rows = new ArrayList<>();
        table.forEach(row -> entry(table, row, sources, defaults, warnings).ifPresent(rows::add));
        warnings.addAll(table.warnings());
        return new MeasurementTable(rows, warnings);
    }

    private static Optional<TableColumn> column(DataTable table, String quantity, @Nullable Settings named) {
        List<TableColumn> found = table.columns().stream()
                .filter(column -> named == null
                        ? UsualNames.matches(quantity, column.name())
                        : Stream.of(column.name(), column.header()).anyMatch(named.text()::equalsIgnoreCase))
                .toList();
        if (found.size() > 1) {
            throw new BadInputException(table.name() + ": " + found.get(0) + " and " + found.get(1) + " could both be "
                    + quantity + "; choose one under `columns`");
        }
        if (named != null && found.isEmpty()) {
            List<String> names = table.columns().stream().map(TableColumn::name).toList();
            throw named.error(table.name() + " has no such column; " + DataTable.suggest(named, names));
        }
        return found.stream().findFirst();
    }

    private static DoubleUnaryOperator conversion(DataTable table, TableColumn column, Input input) {
        String unit = column.unit().isEmpty() ? UsualNames.unitIn(column.name()) : column.unit();
        return WrittenUnits.conversion(unit, input.unit(), input.name())
                .orElseThrow(() -> new BadInputException(
                        table.name() + ", " + column + ": '" + unit + "' cannot be converted to " + input.unit()));
    }

    private static Optional<Entry> entry(
            DataTable table, Row row, List<Source> sources, Map<String, Double> defaults, List<Warning> warnings) {
        String label = table.name() + " line " + row.line();
        Map<String, Double> values = new HashMap<>(defaults);
        for (Source source : sources) {
            Input input = source.input();
            double share = table.isBelowLimit(row, source.column()) ? 0.5 : 1;
            double value = source.conversion().applyAsDouble(share * table.number(row, source.column()));
            if (!Double.isNaN(value) && !input.range().contains(value)) {
                throw table.error(
                        row, source.column(), "must be " + input.range().describe(input.unit()));
            }
            if (Double.isNaN(value) && (input.key().required() || input.key().fallback() != null)) {
                warnings.add(new Warning(
                        Code.DATA_LEFT_OUT, input.name(), label + " has no " + input.name() + ", and was left out"));
                return Optional.empty();
            }
            values.put(input.name(), value);
        }
        return Optional.of(new Entry(label, values));
    }
}
