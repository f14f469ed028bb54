package weir.internal.scenarios.records;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import weir.internal.core.report.WarningSink;
import weir.internal.core.settings.BadInputException;
import weir.internal.core.settings.Settings;
import weir.internal.scenarios.records.table.CellText;
import weir.internal.scenarios.records.table.DataTable;
import weir.internal.scenarios.records.table.Row;
import weir.internal.scenarios.records.table.TableColumn;
import weir.internal.scenarios.records.time.TimeAxis;

/** One file of a record, opened: its table, its time axis and its channels. */
final class RecordFile implements TableLayout {
    private static final int MAX_PARAMETERS = 5_000;
    private static final Pattern PARAMETER = Pattern.compile(
            "parameter(name|code)?|param|analyte|analysis|variable|tag(name)?|characteristic(name)?|determinand|(lab)?test(code|name)?");
    private static final Pattern VALUE = Pattern.compile("value|result(reported|value|measurevalue)?|reading|wert");
    private static final Pattern UNIT = Pattern.compile("(analysis|result)?(units?|uom)(code)?|einheit");
    private static final Pattern FLAG = Pattern.compile("(result)?(flag|qualifier|remark|sign)");
    private static final Pattern PLACE =
            Pattern.compile("(samp|sample|sampling)?(location|loc|point|namecode)|(site|station)(id|name)?");
    private static final Pattern WEATHER = Pattern.compile("(?i).*\\b(humidity|wind)\\b.*");

    final DataTable table;
    final TimeAxis time;
    final RowFilter filter;
    final @Nullable TableColumn parameters;
    private final @Nullable TableColumn units;
    private final @Nullable TableColumn flags;
    final @Nullable TableColumn places;
    final List<RecordChannel> channels;

    /** @param alone whether it is the record's only file, so that every condition must be about it */
    RecordFile(DataTable table, Settings options, boolean alone, WarningSink sink) {
        this.table = table;
        Settings none = Settings.of(Map.of(), options.origin());
        time = new TimeAxis(table, options.find("time").orElse(none), sink);
        filter = new RowFilter(table, options.entries("where"), alone);
        Settings layout = options.find("long").orElse(none);
        TableColumn values = role(layout, "value", VALUE);
        parameters = values == null ? null : role(layout, "parameter", PARAMETER);
        units = values == null ? null : role(layout, "unit", UNIT);
        flags = values == null ? null : role(layout, "flag", FLAG);
        places = role(none, "place", PLACE);
        Set<RecordChannel> found =
                new LinkedHashSet<>(values == null || parameters == null ? wide() : parameters(parameters, values));
        for (Settings ignored : options.items("ignore")) {
            find(ignored, List.copyOf(found)).ifPresent(found::remove);
        }
        channels = List.copyOf(found);
    }

    private @Nullable TableColumn role(Settings layout, String key, Pattern names) {
        return layout.find(key)
                .map(table::column)
                .or(() -> table.columns().stream()
                        .filter(column ->
                                names.matcher(CellText.key(column.name())).matches())
                        .findFirst())
                .orElse(null);
    }

    private List<RecordChannel> wide() {
        return table.columns().stream()
                .filter(column -> !time.columns().contains(column))
                .map(RecordChannel::of)
                .toList();
    }

    private Collection<RecordChannel> parameters(TableColumn names, TableColumn values) {
        Map<String, RecordChannel> found = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        table.forEach(row -> {
            String name = row.text(names.index());
            if (!name.isEmpty() && !found.containsKey(name) && filter.test(row)) {
                String unit =
                        units == null ? TableColumn.of(0, name, values.unit()).unit() : row.text(units.index());
                found.put(name, new RecordChannel(values, name, unit));
            }
            if (found.size() > MAX_PARAMETERS) {
                throw table.error(row, names, "is one parameter too many; the limit is " + MAX_PARAMETERS);
            }
        });
        if (found.isEmpty()) {
            throw noRows(filter);
        }
        return found.values();
    }

    @Override
    public DataTable table() {
        return table;
    }

    @Override
    public @Nullable TableColumn units() {
        return units;
    }

    @Override
    public @Nullable TableColumn flags() {
        return flags;
    }

    /** Whether the row has no time, like a note below the table. */
    boolean isTimeless(Row row) {
        TableColumn date = time.columns().get(0);
        return table.isMissing(row, date)
                || (row.width() == date.index() + 1 && CellText.isWord(row.text(date.index())));
    }

    /** For a filter that leaves nothing: says what its columns do hold. */
    BadInputException noRows(RowFilter where) {
        return new BadInputException(table.name() + ": no row meets `where`"
                + where.columns().stream()
                        .map(column -> "; " + column + " holds "
                                + table.sample().stream()
                                        .map(row -> CellText.quote(row.text(column.index())))
                                        .distinct()
                                        .limit(12)
                                        .collect(Collectors.joining(", ")))
                        .collect(Collectors.joining()));
    }

    /** The channel that a setting names: a parameter, or a column by name or number. */
    @Override
    public Optional<RecordChannel> find(Settings reference) {
        return find(reference, channels);
    }

    private Optional<RecordChannel> find(Settings reference, List<RecordChannel> among) {
        Optional<RecordChannel> parameter = among.stream()
                .filter(each -> each.parameter().equalsIgnoreCase(reference.toString()))
                .findFirst();
        return parameter.or(() -> table.find(reference).map(column -> among.stream()
                .filter(each -> each.parameter().isEmpty() && each.values().equals(column))
                .findFirst()
                .orElse(new RecordChannel(column, "", column.unit()))));
    }

    /** Beside columns of weather, a plain "temperature" is the air's. */
    @Override
    public List<RecordChannel> usual(String quantity) {
        boolean air = quantity.equals("temperature")
                && channels.stream()
                        .anyMatch(each ->
                                WEATHER.matcher(each.name().replace('_', ' ')).matches());
        return channels.stream()
                .filter(each -> UsualNames.matches(
                        quantity, TableColumn.of(0, each.name(), "").name()))
                .filter(each -> !air || each.name().matches("(?i).*(water|infl|inlet).*"))
                .toList();
    }
}
