package weir.internal.cli.report;

import java.util.List;
import weir.internal.core.report.Table;

/** A table on the page. A long one starts with its first rows; tables.js adds searching, sorting and the rest. */
final class HtmlTable {
    private static final int FIRST_ROWS = 30;

    /** Keeps the file small enough to send, and the page quick to open. */
    private static final int MAX_CELLS = 150_000;

    private HtmlTable() {}

    static void write(Table table, String title, Markup html) {
        boolean[] numeric = TableCells.numeric(table);
        int rows = Math.min(table.rows().size(), MAX_CELLS / Math.max(1, numeric.length));
        html.open("div", "class", "table");
        if (!title.isEmpty()) {
            html.element("h3", title);
        }
        html.open("div", "class", "scroll").open("table").open("thead").open("tr");
        headings(table, numeric, html);
        html.close("thead").open("tbody");
        for (int i = 0; i < rows; i++) {
            if (i < FIRST_ROWS) {
                html.open("tr");
            } else {
                html.open("tr", "hidden", "");
            }
            cells(TableCells.row(table, i), numeric, html);
        }
        html.close("tbody").close("table").close("div");
        if (rows < table.rows().size()) {
            String note =
                    "This page holds the first " + rows + " of " + table.rows().size() + " rows.";
            html.element("p", note, "class", "note");
        }
        html.close("div");
    }

    /** A long name may break after its dots. */
    private static void headings(Table table, boolean[] numeric, Markup html) {
        for (int i = 0; i < numeric.length; i++) {
            html.open("th", numeric[i] ? new Object[0] : new Object[] {"class", "t"});
            String name = table.columns().get(i);
            String[] parts = name.split("(?<=\\p{L}\\.)(?=\\p{L})", -1);
            for (int part = 0; part < parts.length; part++) {
                (part == 0 ? html : html.open("wbr")).text(parts[part]);
            }
            if (!table.meaning(name).isEmpty()) {
                html.element("small", table.meaning(name));
            }
            html.close("th");
        }
        html.close("tr").newLine();
    }

    /** Numbers are the most common cells, so it is text that carries a class. */
    private static void cells(List<String> texts, boolean[] numeric, Markup html) {
        for (int i = 0; i < numeric.length; i++) {
            if (numeric[i]) {
                html.element("td", texts.get(i));
            } else {
                html.element("td", texts.get(i), "class", "t");
            }
        }
        html.close("tr").newLine();
    }
}
