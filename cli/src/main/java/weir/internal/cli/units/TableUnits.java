package weir.internal.cli.units;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import weir.internal.cli.units.Conversions.Label;
import weir.internal.core.report.Cell;
import weir.internal.core.report.Table;

/**
 * Converts a table. A number takes its unit from its column's heading ("EQ, kg/d"); failing that from its row, which has
 * a "unit" column or such a label; and failing that from the title. A row with a number under a heading that is not
 * known here keeps Weir's own unit, since that number may or may not be in it.
 */
record TableUnits(Conversions conversions, TextUnits text) {
    private static final Pattern IN_ROW_UNIT = Pattern.compile(
            "value|limit|peak|mean( of rows)?|median|min|max|sd|p\\d+|[\\d.]+ %|start|fitted|standard error|from|to|RMSE .*"
                    + "|difference|low|high|lowest|highest|at the reliability");

    /** Where text, too, has bare numbers in the row's unit, such as "5 to 9". */
    private static final Pattern TEXT_IN_ROW_UNIT = Pattern.compile("value|limit|distribution|mean|median|[\\d.]+ %");

    /** Counts and shares. */
    private static final Pattern UNITLESS = Pattern.compile("%.*|.*, %|violations");

    Table convert(Table table) {
        List<Optional<Label>> heads =
                table.columns().stream().map(column -> label(column, "")).toList();
        Optional<Label> title = label(table.title(), "");
        List<String> columns = new ArrayList<>();
        Map<String, String> meanings = new HashMap<>();
        for (int i = 0; i < heads.size(); i++) {
            String column = table.columns().get(i);
            columns.add(heads.get(i)
                    .filter(any -> !hasOwnUnits(table, column))
                    .map(Label::text)
                    .orElseGet(() -> text.convert(column)));
            if (table.meanings().containsKey(column)) {
                meanings.put(columns.get(i), table.meaning(column));
            }
        }
        return new Table(
                text.convert(title.map(Label::text).orElse(table.title())),
                columns,
                table.rows().stream()
                        .map(row -> row(table.columns(), heads, row, title))
                        .toList(),
                meanings);
    }

    /** Settings that were written with their units stand in a column as text. */
    private boolean hasOwnUnits(Table table, String column) {
        int at = table.columns().indexOf(column);
        return conversions.unitOf(column).isPresent()
                && table.rows().stream().noneMatch(row -> at < row.size() && isBare(row.get(at)));
    }

    private Optional<Label> label(String label, String about) {
        return text.isUsers(label) ? Optional.empty() : conversions.label(label, about);
    }

    private List<Object> row(
            List<String> columns, List<Optional<Label>> heads, List<Object> row, Optional<Label> title) {
        int width = Math.min(row.size(), columns.size());
        String name = row.isEmpty() ? "" : value(row.get(0)).toString();
        int labelled = columns.contains("unit") ? columns.indexOf("unit") : columns.indexOf("metric");
        boolean understood = IntStream.range(0, width)
                .allMatch(i -> !(value(row.get(i)) instanceof Double)
                        || inRowUnit(columns.get(i))
                        || UNITLESS.matcher(columns.get(i)).matches());
        Optional<Label> own =
                understood && labelled >= 0 && labelled < width && row.get(labelled) instanceof String cell
                        ? label(cell, name).or(() -> ofSetting(cell, name, row))
                        : Optional.empty();
        List<Object> cells = new ArrayList<>(row);
        for (int i = 0; i < width; i++) {
            String column = columns.get(i);
            boolean number = value(row.get(i)) instanceof Double;
            // The ends of a difference's interval are differences too.
            boolean difference = columns.contains("difference")
                    || (Conversions.isDifference(column) && !conversions.isStrategy(column));
            Optional<Conversion> shared = own.filter(any -> inRowUnit(column)
                            && (number || TEXT_IN_ROW_UNIT.matcher(column).matches()))
                    .or(() -> title.filter(any -> number))
                    .map(label -> difference ? label.conversion().ofDifferences() : label.conversion());
            cells.set(i, cell(row.get(i), heads.get(i).map(Label::conversion).or(() -> shared), name));
        }
        own.ifPresent(label -> cells.set(labelled, label.text()));
        return cells;
    }

    /** A row that gives a setting's bare number leaves its unit blank. */
    private Optional<Label> ofSetting(String unitCell, String path, List<Object> row) {
        return conversions
                .unitOf(path)
                .filter(unit -> unitCell.isEmpty() && row.stream().anyMatch(TableUnits::isBare))
                .map(unit -> conversions.of(unit, path))
                .map(conversion -> new Label(conversion.unit(), conversion));
    }

    private static boolean isBare(Object cell) {
        return value(cell).toString().matches("-?\\d[-\\d.eE]*");
    }

    private boolean inRowUnit(String column) {
        return IN_ROW_UNIT.matcher(column).matches() || conversions.isStrategy(column);
    }

    private Object cell(Object cell, Optional<Conversion> conversion, String about) {
        if (cell instanceof Cell rich) {
            return new Cell(cell(rich.value(), conversion, about), rich.order(), rich.mark());
        } else if (cell instanceof Double number) {
            return conversion.map(one -> one.of(number)).orElse(number);
        } else if (cell instanceof String words) {
            String converted = text.convert(words, about);
            return converted.equals(words)
                    ? conversion.map(one -> text.bare(words, one)).orElse(words)
                    : converted;
        }
        return cell; // a count
    }

    private static Object value(Object cell) {
        return cell instanceof Cell rich ? rich.value() : cell;
    }
}
