package weir.internal.scenarios.records;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import weir.internal.scenarios.records.table.DataTable;
import weir.internal.scenarios.records.table.Row;
import weir.internal.scenarios.records.table.TableColumn;
import weir.internal.scenarios.records.table.TableOptions;

/** A table that holds nothing but numbers, such as a file of sensor noise. */
public final class NumberTable {
    private NumberTable() {}

    /** Every column, from left to right. A header is passed over; a missing value is an error. */
    public static List<double[]> columns(String name, byte[] bytes) {
        DataTable table = DataTable.read(name, bytes, TableOptions.DETECT);
        return columns(table, filled(table), row -> {});
    }

    /** Without the empty margin that a sheet may have. */
    static List<TableColumn> filled(DataTable table) {
        return table.columns().stream()
                .filter(column -> table.sample().stream()
                        .anyMatch(row -> !row.text(column.index()).isEmpty()))
                .toList();
    }

    static List<double[]> columns(DataTable table, List<TableColumn> columns, Consumer<Row> check) {
        List<DoubleStream.Builder> values =
                columns.stream().map(column -> DoubleStream.builder()).toList();
        table.forEach(row -> {
            for (int i = 0; i < columns.size(); i++) {
                double value = table.number(row, columns.get(i));
                if (Double.isNaN(value) || table.isBelowLimit(row, columns.get(i))) {
                    throw table.error(row, columns.get(i), "is not a number, and this file may have no gaps");
                }
                values.get(i).add(value);
            }
            check.accept(row);
        });
        return values.stream().map(column -> column.build().toArray()).toList();
    }
}
