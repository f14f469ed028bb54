package weir.internal.scenarios.records;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import weir.internal.core.settings.Settings;
import weir.internal.scenarios.records.table.DataTable;
import weir.internal.scenarios.records.table.Row;
import weir.internal.scenarios.records.table.TableColumn;

/** A {@code where} setting: each column that it names must hold one of the given values, in any letter case. */
final class RowFilter implements Predicate<Row> {
    private final Map<TableColumn, Set<String>> allowed = new LinkedHashMap<>();

    /** @param strict whether a column that the table lacks is an error; if not, that condition is for another file */
    RowFilter(DataTable table, Map<String, Settings> where, boolean strict) {
        where.forEach((name, values) -> {
            Settings reference = Settings.of(name, values.origin()).placed(values.path(), "");
            if (strict || table.find(reference).isPresent()) {
                allowed.put(
                        table.column(reference),
                        (values.isList() ? values.items() : List.of(values))
                                .stream().map(value -> fold(value.toString())).collect(Collectors.toSet()));
            }
        });
    }

    private static String fold(String text) {
        return text.strip().toLowerCase(Locale.ROOT);
    }

    Set<TableColumn> columns() {
        return allowed.keySet();
    }

    @Override
    public boolean test(Row row) {
        for (Map.Entry<TableColumn, Set<String>> condition : allowed.entrySet()) {
            if (!condition.getValue().contains(fold(row.text(condition.getKey().index())))) {
                return false;
            }
        }
        return true;
    }
}
