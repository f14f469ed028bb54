package weir.internal.core.report;

import java.util.List;
import java.util.Map;

/**
 * @param rows each cell is text, a number or a {@link Cell}; numbers are rounded when shown, and NaN is left blank
 * @param meanings what a column's name means, in words, by that name; a column need not have one
 */
public record Table(String title, List<String> columns, List<List<Object>> rows, Map<String, String> meanings)
        implements Element {
    public Table(String title, List<String> columns, List<List<Object>> rows) {
        this(title, columns, rows, Map.of());
    }

    public Table withMeanings(Map<String, String> byColumn) {
        return new Table(title, columns, rows, Map.copyOf(byColumn));
    }

    /** Empty if it has none. */
    public String meaning(String column) {
        return meanings.getOrDefault(column, "");
    }
}
