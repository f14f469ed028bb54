package weir.internal.benchmarks.methods.taguchi;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Rows of levels in which any two columns hold every pair of levels equally often. All counts are from 0. */
enum OrthogonalArray {
    L9(linear(2, 4), List.of(0, 1, 2, 3)),
    /** Its first column has only two levels, and is not used. */
    L18(
            parse("11111111 11222222 11333333 12112233 12223311 12331122 13121323 13232131 13313212 "
                    + "21133221 21211332 21322113 22123132 22231213 22312321 23132312 23213123 23321231"),
            List.of(1, 2, 3, 4, 5, 6, 7)),
    /** The columns that hold the interactions of the first three factors are filled last. */
    L27(linear(3, 13), List.of(0, 1, 4, 8, 9, 11, 12, 7, 10, 5, 6, 2, 3));

    static final int LEVELS = 3;

    @SuppressWarnings("ImmutableEnumChecker") // unmodifiable
    final List<List<Integer>> rows;

    @SuppressWarnings("ImmutableEnumChecker") // unmodifiable
    private final List<Integer> columnOrder;

    /** Two factors, by position. */
    record Pair(int first, int second) {}

    OrthogonalArray(List<List<Integer>> rows, List<Integer> columnOrder) {
        this.rows = rows;
        this.columnOrder = columnOrder;
    }

    /** The most factors that it takes. */
    int capacity() {
        return columnOrder.size();
    }

    /** For each row, the level of each factor. */
    int[][] levels(int factors) {
        return rows.stream()
                .map(row ->
                        columnOrder.stream().limit(factors).mapToInt(row::get).toArray())
                .toArray(int[][]::new);
    }

    /** The interactions whose columns no factor has taken. */
    List<Pair> interactions(int factors) {
        if (this != L27) {
            return this == L9 && factors == 2 ? List.of(new Pair(0, 1)) : List.of();
        }
        List<Pair> pairs = List.of(new Pair(0, 1), new Pair(0, 2), new Pair(1, 2));
        int free = Math.min(pairs.size(), (capacity() - factors) / 2);
        return pairs.stream()
                .limit(free)
                .filter(pair -> pair.second() < factors)
                .toList();
    }

    /** Each column is a linear form, modulo 3, of the base-3 digits of the row's number. */
    private static List<List<Integer>> linear(int digits, int columns) {
        int[][] forms = {
            {1, 0, 0}, {0, 1, 0}, {1, 1, 0}, {2, 1, 0}, {0, 0, 1}, {1, 0, 1}, {2, 0, 1}, {0, 1, 1}, {1, 1, 1},
            {2, 1, 1}, {0, 2, 1}, {1, 2, 1}, {2, 2, 1}
        };
        return IntStream.iterate(0, row -> row < 27, row -> row + (digits == 2 ? 3 : 1))
                .mapToObj(row -> Stream.of(forms)
                        .limit(columns)
                        .map(form -> (form[0] * (row / 9) + form[1] * (row / 3) + form[2] * row) % LEVELS)
                        .toList())
                .toList();
    }

    private static List<List<Integer>> parse(String rows) {
        return Stream.of(rows.split(" ", -1))
                .map(row -> row.chars().mapToObj(digit -> digit - '1').toList())
                .toList();
    }
}
