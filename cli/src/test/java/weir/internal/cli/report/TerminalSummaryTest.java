package weir.internal.cli.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import org.junit.jupiter.api.Test;
import weir.internal.simulator.report.Element;
import weir.internal.simulator.report.Table;

class TerminalSummaryTest {
    @Test
    void noticesComeFirstAndNumbersStandFlushRight() {
        List<List<Object>> rows = List.of(
                List.of("cost", 1234567.8, "$"), List.of("SNH", 2.53719, "mg/L"), List.of("none", Double.NaN, ""));
        Page page = SamplePages.of(
                new Table("Results", List.of("metric", "value", "unit"), rows),
                Element.notice("Synthetic influent."),
                SamplePages.week("not printed"));
        assertThat(printed(page))
                .containsExactly(
                        "Title",
                        "",
                        "Note: Synthetic influent.",
                        "",
                        "Results",
                        "  metric    value  unit",
                        "  cost    1234568  $",
                        "  SNH       2.537  mg/L",
                        "  none");
    }

    @Test
    void controlCharactersNeverReachTheTerminal() {
        assertThat(printed(SamplePages.of(Element.paragraph("a\u001b[2Jb")))).contains("  a [2Jb");
    }

    @Test
    void longParagraphsAreWrappedBetweenWords() {
        List<String> lines =
                printed(SamplePages.of(Element.paragraph("word ".repeat(50).strip())));
        assertThat(lines.subList(3, lines.size())).hasSize(3).allMatch(line -> line.matches("( +word){1,19}"));
    }

    private static List<String> printed(Page page) {
        StringWriter out = new StringWriter();
        TerminalSummary.print(page, new PrintWriter(out));
        return out.toString().lines().toList();
    }
}
