package weir.internal.cli.report;

import static weir.internal.cli.report.TerminalText.plain;
import static weir.internal.cli.report.TerminalText.wrap;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import weir.internal.core.report.Concern;
import weir.internal.core.report.Element;
import weir.internal.core.report.Section;
import weir.internal.core.report.Table;
import weir.internal.core.report.Verdict;
import weir.internal.core.report.Warning;
import weir.internal.simulator.results.Metrics;

/** The part of a report that is printed when a run ends. */
public final class TerminalSummary {
    private static final int MAX_ROWS = 40;

    private TerminalSummary() {}

    /** As {@link #print(Page, PrintWriter, PrintWriter)}, all to one place. */
    public static void print(Page page, PrintWriter out) {
        print(page, out, out);
    }

    /**
     * Prints the title, verdict, facts, notices and warnings, and the text and tables of the sections marked for the summary.
     *
     * @param err takes the warnings, one to a line, and none of their headings
     */
    public static void print(Page page, PrintWriter out, PrintWriter err) {
        out.println(plain(page.title()));
        if (page.verdict() != null) {
            print(page.verdict(), out);
        }
        if (page.verdict() != null && !page.facts().isEmpty()) {
            out.println();
        }
        page.facts().forEach(fact -> wrap("  ", fact, out));
        for (String notice : page.notices()) {
            out.println();
            wrap("Note: ", notice, out);
        }
        Concern.group(page.warnings()).forEach((concern, warnings) -> {
            out.println();
            out.println(
                    concern.heading() + " (" + warnings.size() + (warnings.size() == 1 ? " warning)" : " warnings)"));
            out.flush();
            printWarnings(warnings, err);
        });
        for (Section section : page.sections()) {
            if (section.inSummary()) {
                print(page.verdict() == null ? section : without(page.verdict().figures(), section), out);
            }
        }
        out.flush();
    }

    /** Leaves out of the tables of metrics the rows that the verdict has printed. */
    private static Section without(List<Verdict.Figure> figures, Section section) {
        Set<Object> printed = figures.stream().map(Verdict.Figure::name).collect(Collectors.toSet());
        List<Element> elements = new ArrayList<>();
        for (Element element : section.elements()) {
            if (element instanceof Table table && table.columns().equals(Metrics.COLUMNS)) {
                List<List<Object>> rows = table.rows().stream()
                        .filter(row -> !printed.contains(row.get(0)))
                        .toList();
                if (!rows.isEmpty()) {
                    elements.add(new Table(table.title(), table.columns(), rows, table.meanings()));
                }
            } else {
                elements.add(element);
            }
        }
        return new Section(section.title(), elements, section.inSummary());
    }

    /** One to a line, the gravest first. */
    public static void printWarnings(List<Warning> warnings, PrintWriter err) {
        Concern.group(warnings).values().stream()
                .flatMap(List::stream)
                .forEach(warning -> err.println("warning: " + plain(warning.text())));
        err.flush();
    }

    private static void print(Verdict verdict, PrintWriter out) {
        out.println();
        wrap("", verdict.headline(), out);
        verdict.findings().forEach(finding -> wrap("  " + sign(finding.tone()) + " ", finding.text(), out));
        if (!verdict.figures().isEmpty()) {
            out.println();
            List<List<String>> lines = verdict.figures().stream()
                    .map(figure -> Stream.of(
                                    figure.name(), TableCells.figure(figure.value()), figure.unit(), figure.meaning())
                            .map(TerminalText::plain)
                            .toList())
                    .toList();
            TerminalTable.aligned(lines, new boolean[] {false, true, false, false})
                    .forEach(line -> out.println("  " + line));
        }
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
                TerminalTable.printNarrow(table, MAX_ROWS, out);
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
        TerminalTable.print(table, table.rows().size(), out);
    }
}
