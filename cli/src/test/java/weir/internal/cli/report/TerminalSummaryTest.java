package weir.internal.cli.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import weir.internal.core.report.Cell;
import weir.internal.core.report.Element;
import weir.internal.core.report.Table;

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

    @Test
    void theLongNamesOfAWideTableAreStacked() {
        List<String> names = List.of(
                "ensemble.max.compliance.TTHM.exceedance",
                "ensemble.max.compliance.HAA5.exceedance",
                "effluent.solids.mean, mg/L");
        List<String> lines = printed(SamplePages.of(new Table("", names, List.of(List.of(1, 2, 3)))));
        assertThat(lines)
                .endsWith(
                        "     ensemble.max.     ensemble.max.",
                        "  compliance.TTHM.  compliance.HAA5.  effluent.solids.",
                        "        exceedance        exceedance        mean, mg/L",
                        "                 1                 2                 3");
    }

    private static List<String> printed(Page page) {
        StringWriter out = new StringWriter();
        TerminalSummary.print(page, new PrintWriter(out));
        return out.toString().lines().toList();
    }

    @Test
    void theVerdictAndItsFiguresComeBeforeTheWarningsOfWhichTheGravestComeFirst() {
        assertThat(printed(SamplePages.failing()))
                .startsWith(
                        "Title",
                        "",
                        "1 of 2 limits is broken.",
                        "  x TTHM is 238 against 80.",
                        "  + pH is kept.",
                        "",
                        "  AE  3698  kWh/d  aeration energy",
                        "",
                        "  a fact",
                        "",
                        "The plant cannot do what is asked (1 warning)",
                        "warning: washout",
                        "",
                        "The limits of the models (30 warnings)",
                        "warning: range 0");
    }

    @Test
    void theErrorStreamGetsEveryWarningAndNothingElse() {
        StringWriter err = new StringWriter();
        TerminalSummary.print(SamplePages.failing(), new PrintWriter(new StringWriter()), new PrintWriter(err));
        assertThat(err.toString().lines()).hasSize(31).allMatch(line -> line.startsWith("warning: "));
    }

    @Test
    void brokenRowsAndBestValuesAreMarkedAndAKeyExplainsMarksAndNames() {
        List<List<Object>> rows = List.of(
                List.of("a", Cell.marked(5, Cell.Mark.BEST), Cell.marked(1, Cell.Mark.KEPT)),
                List.of("b", 60, Cell.marked(9, Cell.Mark.BROKEN)));
        Table table = new Table("", List.of("name", "EQ", "SNH"), rows).withMeanings(Map.of("EQ", "effluent quality"));
        assertThat(printed(SamplePages.of(table)))
                .endsWith(
                        "  name   EQ  SNH",
                        "  a     * 5    1",
                        "x b      60  x 9",
                        "    x: broken",
                        "    *: best",
                        "    EQ: effluent quality");
    }

    @Test
    void meaningsThatWouldMakeTheLinesTooLongGoUnderTheTableOnceForEachName() {
        String wide = "s".repeat(80);
        List<List<Object>> rows = List.of(
                List.of(wide, "AE", "aeration energy"),
                List.of(wide, "PE", "pumping energy"),
                List.of("b", "AE", "aeration energy"));
        assertThat(printed(SamplePages.of(new Table("", List.of("strategy", "metric", "meaning"), rows))))
                .allMatch(line -> line.length() <= 100)
                .endsWith("  b" + " ".repeat(81) + "AE", "    AE: aeration energy", "    PE: pumping energy");
    }
}
