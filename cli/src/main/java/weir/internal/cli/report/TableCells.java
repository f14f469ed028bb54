package weir.internal.cli.report;

import java.util.ArrayList;
import java.util.List;
import weir.internal.core.report.Cell;
import weir.internal.core.report.Table;
import weir.internal.core.settings.Formatting;

/** The cells of a table, as the page and the terminal both show them. */
final class TableCells {
    private static final int DIGITS = 4;

    private TableCells() {}

    /** Numbers keep four significant digits, and all that stand before the decimal point. */
    static String text(Object cell) {
        if (cell instanceof Cell rich) {
            return text(rich.value());
        }
        if (!(cell instanceof Number number)) {
            return cell.toString();
        }
        double value = number.doubleValue();
        if (Double.isNaN(value)) {
            return "";
        }
        double size = Math.abs(value);
        return size >= 1000 && size < 1e12 ? Long.toString(Math.round(value)) : Formatting.number(value, DIGITS);
    }

    /** A number that stands alone, where a blank would look like a fault. */
    static String figure(double value) {
        return Double.isNaN(value) ? "none" : text(value);
    }

    /** Whether each column holds numbers, and so is set flush right. */
    static boolean[] numeric(Table table) {
        boolean[] numeric = new boolean[table.columns().size()];
        for (List<Object> row : table.rows()) {
            for (int i = 0; i < Math.min(row.size(), numeric.length); i++) {
                numeric[i] |= (row.get(i) instanceof Cell rich ? rich.value() : row.get(i)) instanceof Number;
            }
        }
        return numeric;
    }

    /** A row's text, with one entry for each column. */
    static List<String> row(Table table, int index) {
        List<String> texts = new ArrayList<>();
        for (int i = 0; i < table.columns().size(); i++) {
            texts.add(text(cell(table, index, i)));
        }
        return texts;
    }

    static Cell.Mark mark(Table table, int row, int column) {
        return cell(table, row, column) instanceof Cell rich ? rich.mark() : Cell.Mark.NONE;
    }

    static boolean isBroken(Table table, int row) {
        return table.rows().get(row).stream()
                .anyMatch(cell -> cell instanceof Cell rich && rich.mark() == Cell.Mark.BROKEN);
    }

    /** What a cell is sorted by, unrounded; NaN for plain text and blanks. */
    static double order(Table table, int row, int column) {
        Object cell = cell(table, row, column);
        if (cell instanceof Cell rich && !Double.isNaN(rich.order())) {
            return rich.order();
        }
        return (cell instanceof Cell rich ? rich.value() : cell) instanceof Number number
                ? number.doubleValue()
                : Double.NaN;
    }

    /** A row may be shorter than the heading. */
    private static Object cell(Table table, int row, int column) {
        List<Object> cells = table.rows().get(row);
        return column < cells.size() ? cells.get(column) : "";
    }
}
