package weir.internal.scenarios.records.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** The rows of a file that are not empty. They are read anew each time, so that a large file is never held as cells. */
interface Rows {
    /** Visits rows in order until the visitor returns false. */
    void scan(Predicate<Row> visitor);

    /** Such as "UTF-8 text, separated by commas". */
    String description();

    default List<Row> first(int count) {
        List<Row> rows = new ArrayList<>();
        scan(row -> rows.add(row) && rows.size() < count);
        return rows;
    }
}
