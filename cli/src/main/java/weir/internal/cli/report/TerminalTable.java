package weir.internal.cli.report;

import static weir.internal.cli.report.TerminalText.wrap;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import weir.internal.core.report.Cell;
import weir.internal.core.report.Table;

/** A table in aligned columns, with a key to its names and marks under it. */
final class TerminalTable {
    /** As many whole parts of a name as fit a narrow column, or else one. */
    private static final Pattern PIECE = Pattern.compile(".{1,15}$|.{1,15}[.,](?!\\d)|.+?(?:[.,](?!\\d)|$)");

    /** Characters enough for most meanings; the odd longer one overhangs. */
    private static final int MIN_ROOM = 45;

    private TerminalTable() {}

    /** Where the other columns leave a last one of meanings little room, they go in the key. */
    static void printNarrow(Table table, int maxRows, PrintWriter out) {
        int last = table.columns().size() - 1;
        List<List<String>> rows = IntStream.range(0, Math.min(table.rows().size(), maxRows))
                .mapToObj(row -> TableCells.row(table, row))
                .toList();
        if (last < 1
                || !table.columns().get(last).equals("meaning")
                || hasRoomForLast(
                        Stream.concat(Stream.of(table.columns()), rows.stream()).toList())) {
            print(table, maxRows, out);
            return;
        }
        print(new Table(table.title(), table.columns().subList(0, last), table.rows(), table.meanings()), maxRows, out);
        int names = namesOf(last, rows, TableCells.numeric(table));
        rows.stream()
                .filter(row -> !row.get(last).isEmpty())
                .map(row -> row.get(names) + ": " + row.get(last))
                .distinct()
                .forEach(line -> wrap("    ", line, out));
    }

    /** The first column of text in which each entry has one meaning. */
    private static int namesOf(int meanings, List<List<String>> rows, boolean[] numeric) {
        return IntStream.range(0, meanings)
                .filter(column -> !numeric[column]
                        && rows.stream().map(row -> row.get(column)).distinct().count()
                                == rows.stream()
                                        .map(row -> List.of(row.get(column), row.get(meanings)))
                                        .distinct()
                                        .count())
                .findFirst()
                .orElse(0);
    }

    private static boolean hasRoomForLast(List<List<String>> lines) {
        int[] widths = widths(lines);
        int others = Arrays.stream(widths, 0, widths.length - 1)
                .map(width -> width + 2)
                .sum();
        return others + 2 + Math.min(widths[widths.length - 1], MIN_ROOM) <= TerminalText.WIDTH;
    }

    private static boolean isTooWide(List<List<String>> lines) {
        return Arrays.stream(widths(lines)).map(width -> width + 2).sum() > TerminalText.WIDTH;
    }

    static void print(Table table, int maxRows, PrintWriter out) {
        int shown = Math.min(table.rows().size(), maxRows);
        boolean[] numeric = TableCells.numeric(table);
        List<String> names = table.columns().stream().map(TerminalText::plain).toList();
        List<List<String>> lines = new ArrayList<>(List.of(names));
        IntStream.range(0, shown).forEach(row -> lines.add(marked(table, row, numeric)));
        if (isTooWide(lines)) {
            lines.remove(0);
            lines.addAll(0, stacked(names));
        }
        List<String> aligned = aligned(lines, numeric);
        for (int i = 0; i < aligned.size(); i++) {
            int row = i - (aligned.size() - shown);
            out.println(((row >= 0 && TableCells.isBroken(table, row) ? "x " : "  ") + aligned.get(i)).stripTrailing());
        }
        if (shown < table.rows().size()) {
            out.println("  ... and " + (table.rows().size() - shown) + " more in report.html");
        }
        key(table, shown).forEach(line -> wrap("    ", line, out));
    }

    /** A mark stands before its number, so that the digits stay in line. Text that is broken says so itself. */
    private static List<String> marked(Table table, int row, boolean[] numeric) {
        List<String> texts = TableCells.row(table, row);
        return IntStream.range(0, texts.size())
                .mapToObj(column -> switch (TableCells.mark(table, row, column)) {
                            case BEST -> "* ";
                            case BROKEN -> numeric[column] ? "x " : "";
                            case KEPT, NONE -> "";
                        }
                        + TerminalText.plain(texts.get(column)))
                .toList();
    }

    private static List<String> key(Table table, int shown) {
        List<String> key = new ArrayList<>();
        if (has(table, shown, Cell.Mark.BROKEN)) {
            key.add("x: broken");
        }
        if (has(table, shown, Cell.Mark.BEST)) {
            key.add("*: best");
        }
        table.columns().stream()
                .filter(column -> !table.meaning(column).isEmpty())
                .forEach(column -> key.add(column + ": " + table.meaning(column)));
        return key;
    }

    private static boolean has(Table table, int shown, Cell.Mark mark) {
        return table.rows().stream()
                .limit(shown)
                .flatMap(List::stream)
                .anyMatch(cell -> cell instanceof Cell rich && rich.mark() == mark);
    }

    /** @param numeric which columns are set flush right */
    static List<String> aligned(List<List<String>> lines, boolean[] numeric) {
        int[] widths = widths(lines);
        return lines.stream()
                .map(cells -> IntStream.range(0, widths.length)
                        .mapToObj(i -> {
                            String padding = " ".repeat(widths[i] - cells.get(i).length());
                            return numeric[i] ? padding + cells.get(i) : cells.get(i) + padding;
                        })
                        .collect(Collectors.joining("  "))
                        .stripTrailing())
                .toList();
    }

    private static int[] widths(List<List<String>> lines) {
        return IntStream.range(0, lines.get(0).size())
                .map(i -> lines.stream()
                        .mapToInt(cells -> cells.get(i).length())
                        .max()
                        .orElse(0))
                .toArray();
    }

    /** The lines of a heading in which long names are broken after their dots and commas, and end on the last line. */
    private static List<List<String>> stacked(List<String> names) {
        List<List<String>> pieces = names.stream()
                .map(name -> PIECE.matcher(name)
                        .results()
                        .map(piece -> piece.group().strip())
                        .toList())
                .toList();
        int height = pieces.stream().mapToInt(List::size).max().orElse(0);
        return IntStream.range(-height, 0)
                .mapToObj(up -> pieces.stream()
                        .map(each -> each.size() + up < 0 ? "" : each.get(each.size() + up))
                        .toList())
                .toList();
    }
}
