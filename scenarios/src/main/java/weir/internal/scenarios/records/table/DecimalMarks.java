package weir.internal.scenarios.records.table;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/**
 * Settles, column by column, whether numbers have a decimal point (1) or a decimal comma (-1). A column's own numbers
 * decide; failing that the other columns do, if they agree.
 */
final class DecimalMarks {
    private final int[] marks;
    private final long[] votes;
    private final Consumer<Consumer<Row>> allRows;
    private boolean countedAll;

    DecimalMarks(int width, String declared, List<Row> sample, Consumer<Consumer<Row>> allRows) {
        this.allRows = allRows;
        marks = new int[width];
        votes = new long[width];
        sample.forEach(this::count);
        Arrays.setAll(marks, i -> declared.isEmpty() ? Long.signum(votes[i]) : declared.equals("point") ? 1 : -1);
    }

    private void count(Row row) {
        for (int column = 0; column < Math.min(row.width(), votes.length); column++) {
            String cell = row.text(column);
            if (!row.isStoredNumber(column) && (cell.contains(".") || cell.contains(","))) {
                ParsedNumber parsed = ParsedNumber.of(
                        cell.substring(0, cell.length() - unitLength(cell)).strip());
                votes[column] += parsed == null ? 0 : parsed.evidence();
            }
        }
    }

    private static int unitLength(String cell) {
        return Character.isDigit(cell.charAt(cell.length() - 1))
                ? 0
                : CellText.unitIn(cell).length();
    }

    /** The mark by which to read a number of this column, or 0 if nothing in the file tells. */
    int markFor(int column, ParsedNumber parsed) {
        if (marks[column] == 0) {
            marks[column] = parsed.evidence() != 0 ? parsed.evidence() : consensus();
        }
        if (marks[column] == 0 && !countedAll) {
            countedAll = true;
            allRows.accept(this::count);
        }
        if (marks[column] == 0) {
            marks[column] = votes[column] != 0 ? Long.signum(votes[column]) : consensus();
        }
        return marks[column];
    }

    void assumePoint(int column) {
        marks[column] = 1;
    }

    /** The mark of all columns that show one; 0 if they differ or none does. */
    int consensus() {
        boolean point = Arrays.stream(votes).anyMatch(vote -> vote > 0);
        boolean comma = Arrays.stream(votes).anyMatch(vote -> vote < 0);
        return (point ? 1 : 0) - (comma ? 1 : 0);
    }
}
