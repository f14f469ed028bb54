package weir.internal.cli.units;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import weir.internal.cli.units.Conversions.Label;
import weir.internal.core.report.Cell;
import weir.internal.core.report.Table;

/**
 * Converts a table. A number takes its unit from its column's heading ("EQ, kg/d"); failing that from its row, which has
 * a "unit" column or such a label; and failing that from the title. Counts are integers, and shares have a heading that
 * begins with "%" or ends with ", %".
 */
record TableUnits(Conversions conversions, TextUnits text) {
    /** Columns that name or explain a row. A number in their text is not the row's quantity. */
    private static final Set<String> WORDS =
            Set.of("meaning", "strategy", "option", "metric", "signal", "name", "levels", "column", "verdict", "unit");

    Table convert(Table table) {
        List<Optional<Label>> heads =
                table.columns().stream().map(column -> label(column, "")).toList();
        Optional<Label> title = label(table.title(), "");
        List<String> columns = new ArrayList<>();
        Map<String, String> meanings = new HashMap<>();
        for (int i = 0; i < heads.size(); i++) {
            String column = table.columns().get(i);
            // Cells that are text carry their own units.
            boolean ownUnits = conversions.unitOf(column).isPresent() && !hasNumbers(table, i);
            columns.add(ownUnits ? column : heads.get(i).map(Label::text).orElseGet(() -> text.convert(column)));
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

    private static boolean hasNumbers(Table table, int column) {
        return table.rows().stream().anyMatch(row -> column < row.size() && value(row.get(column)) instanceof Number);
    }

    private Optional<Label> label(String label, String about) {
        return text.isUsers(label) ? Optional.empty() : conversions.label(label, about);
    }

    private List<Object> row(
            List<String> columns, List<Optional<Label>> heads, List<Object> row, Optional<Label> title) {
        List<Object> cells = new ArrayList<>(row);
        String name = row.isEmpty() ? "" : value(row.get(0)).toString();
        int width = Math.min(row.size(), columns.size());
        int labelled = -1;
        Optional<Conversion> ofRow = title.map(Label::conversion);
        for (int i = 0; i < width && labelled < 0; i++) {
            if (row.get(i) instanceof String cell
                    && (columns.get(i).equals("unit") || (cell.contains(", ") && isName(columns.get(i), i)))) {
                Optional<Label> label = label(cell, name);
                if (label.isPresent()) {
                    labelled = i;
                    cells.set(i, label.get().text());
                    ofRow = label.map(Label::conversion);
                }
            }
        }
        // The ends of a difference's interval are differences too.
        boolean differences = columns.contains("difference");
        for (int i = 0; i < width; i++) {
            String column = columns.get(i);
            Optional<Conversion> own = heads.get(i).map(Label::conversion);
            if (own.isEmpty()
                    && i > 0
                    && !WORDS.contains(column)
                    && !column.startsWith("%")
                    && !column.endsWith(", %")) {
                own = ofRow.map(one -> differences || Conversions.isDifference(column) ? one.ofDifferences() : one);
            }
            if (i != labelled) {
                cells.set(i, cell(row.get(i), own, name));
            }
        }
        return cells;
    }

    private static boolean isName(String column, int position) {
        return position == 0 || column.equals("metric");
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
        return cell;
    }

    private static Object value(Object cell) {
        return cell instanceof Cell rich ? rich.value() : cell;
    }
}
