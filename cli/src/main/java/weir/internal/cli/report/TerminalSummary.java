package weir.internal.cli.report;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import weir.internal.core.report.Element;
import weir.internal.core.report.Section;
import weir.internal.core.report.Table;
import weir.internal.core.report.Verdict;

/** The part of a report that is printed when a run ends. */
public final class TerminalSummary {
    private static final int WIDTH = 100;
    private static final int MAX_ROWS = 40;

    /** Users' text must not move the cursor or recolour the terminal. */
    private static final Pattern CONTROL = Pattern.compile("\\p{Cc}");

    /** As many whole parts of a name as fit a narrow column, or else one. */
    private static final Pattern PIECE = Pattern.compile(".{1,15}$|.{1,15}[.,](?!\\d)|.+?(?:[.,](?!\\d)|$)");

    private TerminalSummary() {}

    /** Prints the title, verdict, facts, notices, and the text and tables of the sections marked for the summary. */
    public static void print(Page page, PrintWriter out) {
        out.println(plain(page.title()));
        if (page.verdict() != null) {
            print(page.verdict(), out);
        }
        page.facts().forEach(fact -> wrap("  ", fact, out));
        for (String notice : page.notices()) {
            out.println();
            wrap("Note: ", notice, out);
        }
        for (Section section : page.sections()) {
            if (section.inSummary()) {
                print(section, out);
            }
        }
        out.flush();
    }

    private static void print(Verdict verdict, PrintWriter out) {
        out.println();
        wrap("", verdict.headline(), out);
        verdict.findings().forEach(finding -> wrap("  " + sign(finding.tone()) + " ", finding.text(), out));
        if (!verdict.figures().isEmpty()) {
            out.println();
            List<List<String>> lines = verdict.figures().stream()
                    .map(figure -> Stream.of(
                                    figure.meaning(), TableCells.figure(figure.value()), figure.unit(), figure.name())
                            .map(TerminalSummary::plain)
                            .toList())
                    .toList();
            align(lines, new boolean[] {false, true, false, false}, out);
        }
        out.println();
    }

    private static String sign(Verdict.Tone tone) {
        return switch (tone) {
            case BAD -> "x";
            case DOUBTFUL -> "?";
            case NEUTRAL -> "-";
            case GOOD -> "+";
        };
    }

    private static void print(Section section, PrintWriter out) {
        List<Element> printed =
                section.elements().stream().filter(TerminalSummary::isPrinted).toList();
        for (int i = 0; i < printed.size(); i++) {
            out.println();
            if (i == 0) {
                out.println(plain(section.title()));
            }
            Element element = printed.get(i);
            if (element instanceof Element.Paragraph paragraph) {
                wrap("  ", paragraph.text(), out);
            } else if (element instanceof Element.Snippet snippet) {
                snippet.text().lines().forEach(line -> out.println(plain(line))); // not indented, to be pasted
            } else if (element instanceof Table table) {
                if (!table.title().isEmpty() && !table.title().equals(section.title())) {
                    out.println("  " + plain(table.title()));
                }
                print(table, MAX_ROWS, out);
            }
        }
    }

    private static boolean isPrinted(Element element) {
        return element instanceof Table
                || element instanceof Element.Snippet
                || (element instanceof Element.Paragraph paragraph && !paragraph.prominent());
    }

    /** Prints every row of a table in aligned columns, without its title. */
    public static void print(Table table, PrintWriter out) {
        print(table, table.rows().size(), out);
    }

    private static void print(Table table, int maxRows, PrintWriter out) {
        int shown = Math.min(table.rows().size(), maxRows);
        List<List<String>> rows = IntStream.range(0, shown)
                .mapToObj(i -> TableCells.row(table, i).stream()
                        .map(TerminalSummary::plain)
                        .toList())
                .toList();
        List<String> names =
                table.columns().stream().map(TerminalSummary::plain).toList();
        boolean[] numeric = TableCells.numeric(table);
        List<List<String>> lines = new ArrayList<>(List.of(names));
        lines.addAll(rows);
        if (Arrays.stream(widths(lines)).map(width -> width + 2).sum() > WIDTH) {
            lines.remove(0);
            lines.addAll(0, stacked(names));
        }
        align(lines, numeric, out);
        if (shown < table.rows().size()) {
            out.println("  ... and " + (table.rows().size() - shown) + " more in report.html");
        }
        for (String column : table.columns()) {
            if (!table.meaning(column).isEmpty()) {
                wrap("    ", column + ": " + table.meaning(column), out);
            }
        }
    }

    private static void align(List<List<String>> lines, boolean[] numeric, PrintWriter out) {
        int[] widths = widths(lines);
        for (List<String> cells : lines) {
            StringBuilder line = new StringBuilder();
            for (int i = 0; i < widths.length; i++) {
                String padding = " ".repeat(widths[i] - cells.get(i).length());
                line.append("  ").append(numeric[i] ? padding + cells.get(i) : cells.get(i) + padding);
            }
            out.println(line.toString().stripTrailing());
        }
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

    private static void wrap(String prefix, String text, PrintWriter out) {
        String rest = plain(text);
        String lead = prefix;
        int room = WIDTH - prefix.length();
        while (rest.length() > room) {
            int before = rest.lastIndexOf(' ', room);
            int cut = before > 0 ? before : rest.indexOf(' ', room);
            if (cut < 0) {
                break;
            }
            out.println(lead + rest.substring(0, cut));
            rest = rest.substring(cut + 1);
            lead = " ".repeat(prefix.length());
        }
        out.println(lead + rest);
    }

    private static String plain(String text) {
        return CONTROL.matcher(text).replaceAll(" ");
    }
}
