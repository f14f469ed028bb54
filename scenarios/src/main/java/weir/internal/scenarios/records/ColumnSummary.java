package weir.internal.scenarios.records;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import weir.internal.core.settings.BadInputException;
import weir.internal.scenarios.records.table.DataTable;
import weir.internal.scenarios.records.table.Row;
import weir.internal.scenarios.records.table.TableColumn;

/** What the cells of one channel hold, gathered in one pass. */
final class ColumnSummary {
    private static final int MIN_FROZEN_ROWS = 72;
    private static final int MIN_DEAD_ROWS = 6;

    final RecordChannel channel;
    private final DoubleSummaryStatistics numbers = new DoubleSummaryStatistics();
    private long missing;
    private long words;
    private long zeros;
    private long belowLimit;
    private long run;
    private long longestRun;
    private long longestZeros;
    private double last = Double.NaN;
    private String problem = "";

    ColumnSummary(RecordChannel channel) {
        this.channel = channel;
    }

    void add(DataTable table, Row row) {
        TableColumn column = channel.values();
        if (table.isMissing(row, column)) {
            missing++;
            return;
        }
        if (!problem.isEmpty() && !table.isNumber(row, column)) {
            words++;
            return;
        }
        try {
            double value = table.number(row, column);
            numbers.accept(value);
            zeros += value == 0 ? 1 : 0;
            belowLimit += table.isBelowLimit(row, column) ? 1 : 0;
            run = value == last ? run + 1 : 1;
            longestRun = Math.max(longestRun, value == 0 ? 0 : run);
            longestZeros = Math.max(longestZeros, value == 0 ? run : 0);
            last = value;
        } catch (BadInputException e) {
            // Inspection goes on, so that one odd cell does not hide the rest of the file.
            problem = problem.isEmpty() || (numbers.getCount() == 0 && table.isNumber(row, column))
                    ? String.valueOf(e.getMessage())
                    : problem;
            words += table.isNumber(row, column) ? 0 : 1;
        }
    }

    boolean isText() {
        return words > numbers.getCount();
    }

    boolean isAlive() {
        return !isText() && numbers.getCount() > zeros;
    }

    /** Why a run that uses this channel would be refused; empty if it would not. */
    Optional<String> problem() {
        return isText() || problem.isEmpty() ? Optional.empty() : Optional.of(problem);
    }

    static final List<String> HEADINGS =
            List.of("column", "name", "unit", "taken as", "values", "missing", "min", "mean", "max", "remark");

    List<Object> row(String quantity) {
        boolean any = numbers.getCount() > 0 && !isText();
        return List.of(
                channel.values().index() + 1,
                channel.name(),
                channel.unit(),
                quantity,
                numbers.getCount(),
                missing,
                any ? numbers.getMin() : Double.NaN,
                any ? numbers.getAverage() : Double.NaN,
                any ? numbers.getMax() : Double.NaN,
                remark());
    }

    private String remark() {
        long count = numbers.getCount();
        if (isText()) {
            return "text";
        }
        if (!problem.isEmpty()) {
            return "has unreadable cells";
        }
        if (count == 0 || zeros == count) {
            return count == 0 ? "dead: no values" : "dead: always 0";
        }
        if (10 * zeros > count) {
            return "0 on " + Math.round(100.0 * zeros / count) + " % of rows: dead probe?";
        }
        if (longestZeros >= MIN_DEAD_ROWS) {
            return "0 for " + longestZeros + " rows on end: dead probe?";
        }
        if (longestRun >= MIN_FROZEN_ROWS) {
            return longestRun == count ? "constant" : "frozen for " + longestRun + " rows";
        }
        return belowLimit > 0 ? belowLimit + " below detection" : "";
    }
}
