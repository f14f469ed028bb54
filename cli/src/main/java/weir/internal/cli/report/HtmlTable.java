package weir.internal.cli.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import weir.internal.core.report.Cell;
import weir.internal.core.report.Table;

/** A table on the page. tables.js adds sorting, and shortens a long one for the screen. */
final class HtmlTable {
    /** Keeps the file small enough to send, and the page quick to open. */
    private static final int MAX_CELLS = 150_000;

    /** Text of more characters than this may take several lines. */
    private static final int MAX_UNBROKEN = 32;

    /** The same for the first column, which must leave room for others on a phone. */
    private static final int MAX_UNBROKEN_NAME = 20;

    private final Table table;
    private final Markup html;
    private final boolean[] numeric;
    private final int rows;

    private HtmlTable(Table table, Markup html) {
        this.table = table;
        this.html = html;
        numeric = TableCells.numeric(table);
        rows = Math.min(table.rows().size(), MAX_CELLS / Math.max(1, numeric.length));
    }

    static void write(Table table, String title, Markup html) {
        new HtmlTable(table, html).write(title);
    }

    private void write(String title) {
        html.open("div", "class", "table");
        if (!title.isEmpty()) {
            html.element("h3", title);
        }
        html.open("div", "class", "scroll").open("table").open("thead").open("tr");
        IntStream.range(0, numeric.length).forEach(this::heading);
        html.close("tr").close("thead").newLine().open("tbody");
        IntStream.range(0, rows).forEach(this::row);
        html.close("tbody").close("table").close("div");
        if (rows < table.rows().size()) {
            String note =
                    "This page holds the first " + rows + " of " + table.rows().size() + " rows.";
            html.element("p", note, "class", "note");
        }
        html.close("div");
    }

    private void heading(int column) {
        String name = table.columns().get(column);
        html.open("th", "scope", "col", "class", numeric[column] ? "" : "t", "data-ranks", ranks(column));
        html.open("span");
        html.breakable(name);
        html.close("span");
        if (!table.meaning(name).isEmpty()) {
            html.element("small", table.meaning(name));
        }
        html.close("th");
    }

    /** Each row's place in the column's order, which takes less room than its unrounded number. Text has none. */
    private String ranks(int column) {
        double[] orders = IntStream.range(0, rows)
                .mapToDouble(row -> TableCells.order(table, row, column))
                .toArray();
        double[] sorted = orders.clone();
        Arrays.sort(sorted);
        return Arrays.stream(orders)
                .mapToObj(order -> Double.isNaN(order) ? "" : Integer.toString(Arrays.binarySearch(sorted, order)))
                .collect(Collectors.joining(","));
    }

    private void row(int row) {
        open("tr", TableCells.isBroken(table, row) ? List.of("broken") : List.of());
        List<String> texts = TableCells.row(table, row);
        for (int column = 0; column < numeric.length; column++) {
            String text = texts.get(column);
            Cell.Mark mark = TableCells.mark(table, row, column);
            // Numbers are the most common cells, so it is text that carries a class.
            List<String> classes = new ArrayList<>();
            if (!numeric[column]) {
                classes.add("t");
            }
            if (text.length() > (column == 0 ? MAX_UNBROKEN_NAME : MAX_UNBROKEN)) {
                classes.add("long");
            }
            if (mark != Cell.Mark.NONE) {
                classes.add(mark.name().toLowerCase(Locale.ROOT));
            }
            open("td", classes);
            if (numeric[column]) {
                html.text(text);
            } else {
                html.breakable(text);
            }
            html.close("td");
        }
        html.close("tr").newLine();
    }

    private void open(String tag, List<String> classes) {
        html.open(tag, classes.isEmpty() ? new Object[0] : new Object[] {"class", String.join(" ", classes)});
    }
}
