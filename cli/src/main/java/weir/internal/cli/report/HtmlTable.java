package weir.internal.cli.report;

import java.util.List;
import weir.internal.simulator.report.Table;

/** A table on the page. A long one starts with its first rows; tables.js adds searching, sorting and the rest. */
final class HtmlTable {
    private static final int FIRST_ROWS = 30;

    /** Keeps the file small enough to send, and the page quick to open. */
    private static final int MAX_CELLS = 150_000;

    private HtmlTable() {}

    static void write(Table table, String title, Markup html) {
        boolean[] numeric = Cells.numeric(table);
        int rows = Math.min(table.rows().size(), MAX_CELLS / Math.max(1, numeric.length));
        html.open("div", "class", "table");
        if (!title.isEmpty()) {
            html.element("h3", title);
        }
        html.open("div", "class", "scroll").open("table").open("thead").open("tr");
        cells("th", table.columns(), numeric, html);
        html.close("thead").open("tbody");
        for (int i = 0; i < rows; i++) {
            if (i < FIRST_ROWS) {
                html.open("tr");
            } else {
                html.open("tr", "hidden", "");
            }
            cells("td", Cells.row(table, i), numeric, html);
        }
        html.close("tbody").close("table").close("div");
        if (rows < table.rows().size()) {
            String note =
                    "This page holds the first " + rows + " of " + table.rows().size() + " rows.";
            html.element("p", note, "class", "note");
        }
        html.close("div");
    }

    /** Numbers are the most common cells, so it is text that carries a class. */
    private static void cells(String tag, List<String> texts, boolean[] numeric, Markup html) {
        for (int i = 0; i < numeric.length; i++) {
            if (numeric[i]) {
                html.element(tag, texts.get(i));
            } else {
                html.element(tag, texts.get(i), "class", "t");
            }
        }
        html.close("tr").newLine();
    }
}
