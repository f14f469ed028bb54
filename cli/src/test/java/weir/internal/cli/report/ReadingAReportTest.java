package weir.internal.cli.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.print.PrintOptions;
import weir.internal.core.report.Cell;
import weir.internal.core.report.Concern;
import weir.internal.core.report.Element;
import weir.internal.core.report.Ranking;
import weir.internal.core.report.Table;

/** The verdict and the tables, on a desk, on a phone and on paper. */
class ReadingAReportTest extends InBrowser {
    @Test
    void aPhonesFirstScreenHasTheVerdictAndItsFiguresHoweverManyWarningsThereAre() throws IOException {
        usePhone();
        open(SamplePages.failing(SamplePages.week("flow")));
        assertThat(one("#verdict").getText().lines())
                .containsExactly("1 of 2 limits is broken.", "TTHM is 238 against 80.", "pH is kept.");
        assertThat(one(".key-figures").getText().lines()).containsExactly("aeration energy", "3698 kWh/d", "AE");
        assertThat(Stream.of("h1", "#verdict", ".key-figures", ".facts", ".warnings", "nav")
                        .map(part -> edge(part, "top"))
                        .toList())
                .isSorted();
        assertThat(edge(".key-figures", "bottom")).isLessThan(844);
        assertThat(signs(".findings .sign")).containsExactly("\"✕\"", "\"✓\"");
    }

    @Test
    void warningsAreGroupedWithTheGravestFirstAndALongGroupFolded() throws IOException {
        open(SamplePages.failing());
        assertThat(one(".warnings").getText().lines())
                .containsExactly(
                        "31 warnings",
                        Concern.PLANT.heading(),
                        "washout",
                        Concern.MODEL.heading(),
                        "range 0",
                        "range 1",
                        "range 2",
                        "27 more");
    }

    @Test
    void aTableOnAPhoneKeepsItsNamesAndItsBrokenSignInSightAndSaysThatItGoesOn() throws IOException {
        usePhone();
        open(SamplePages.of(SamplePages.limits(8)));
        settle();
        assertThat(one(".cue").getText()).matches("\\d more columns →");
        assertThat(signs("td:first-child"))
                .satisfiesExactly(kept -> assertThat(kept).isEqualTo("none"), broken -> assertThat(broken)
                        .contains("✕"));
        double left = edge("td", "left");
        evaluate("arguments[0].scrollLeft = 5000", one(".scroll"));
        settle();
        assertThat(edge("td", "left")).isEqualTo(left);
        assertThat(edge("td.broken", "right")).isLessThan(390);
    }

    @Test
    void nothingMakesThePageWiderThanAPhone() throws IOException {
        usePhone();
        open(SamplePages.everything("effluent.total_suspended_solids.violation_percent"));
        settle();
        assertThat(number("document.documentElement.scrollWidth")).isEqualTo(390);
    }

    @Test
    void durationsSortByLengthAndBlanksComeLastInBothDirections() throws IOException {
        openColumn(Cell.ordered("1 d", 1), "", Cell.ordered("8.25 h", 8.25 / 24), Cell.ordered("10 d", 10));
        focus(all("th button").get(1));
        press(Keys.ENTER);
        assertThat(visibleRows()).containsExactly("c 8.25 h", "a 1 d", "d 10 d", "b ");
        press(Keys.SPACE);
        assertThat(visibleRows()).containsExactly("d 10 d", "a 1 d", "c 8.25 h", "b ");
        assertThat(all("th").get(1).getDomAttribute("aria-sort")).isEqualTo("descending");
        press(Keys.ENTER);
        assertThat(visibleRows()).containsExactly("a 1 d", "b ", "c 8.25 h", "d 10 d");
    }

    @Test
    void numbersThatRoundAlikeSortByTheirFullValue() throws IOException {
        openColumn(2.00003, Double.NaN, 2.00001, -5, "not reached");
        all("th button").get(1).click();
        assertThat(visibleRows()).containsExactly("d -5", "c 2", "a 2", "e not reached", "b ");
    }

    @Test
    void settingsWrittenWithUnitsSortByTheirSize() throws IOException {
        openColumn("2 h", "0.5 d", "30 min", "0.25 d");
        all("th button").get(1).click();
        assertThat(visibleRows()).containsExactly("c 30 min", "a 2 h", "d 0.25 d", "b 0.5 d");
    }

    @Test
    void paperGetsEveryRowEveryFoldedPartAndLightChartsAndTheScreenIsThenAsItWas() throws IOException {
        List<List<Object>> rows = IntStream.range(0, 72)
                .mapToObj(i -> List.<Object>of("option", i))
                .toList();
        List<Ranking.Entry> entries = IntStream.range(0, 20)
                .mapToObj(i -> new Ranking.Entry("entry", List.of(1.0 * i)))
                .toList();
        emulate("", "dark");
        open(SamplePages.failing(
                new Table("", List.of("name", "cost"), rows),
                new Ranking("Ranking", List.of("cost"), List.of(1.0), entries),
                SamplePages.week("flow")));
        assertThat(visibleRows()).hasSize(30 + 12);
        // A real print, seen from the moment after the page has made itself ready.
        evaluate(
                """
        addEventListener('beforeprint', () => window.printed = [
          [...document.querySelectorAll('tbody tr')].filter(row => row.offsetHeight).length,
          document.querySelectorAll('details:not([open])').length,
          plots[0].chart.getOption().series[0].color,
          plots[0].chart.getWidth()])""");
        browser.print(new PrintOptions());
        assertThat(texts("printed")).containsExactly("92", "0", "#0072b2", "900");
        settle();
        assertThat(visibleRows()).hasSize(30 + 12);
        assertThat(all("details[open]")).isEmpty();
        assertThat(evaluate("plots[0].chart.getOption().series[0].color")).isEqualTo("#4ba6e3");
    }

    @Test
    void aTableTooWideForPaperIsPrintedInPartsThatRepeatItsNamesAndHeadings() throws IOException {
        Table table = SamplePages.limits(25);
        open(SamplePages.of(table));
        emulate("print", "dark");
        assertThat(evaluate("getComputedStyle(document.body).backgroundColor")).isEqualTo("rgb(255, 255, 255)");
        assertThat(all(".split table")).hasSizeGreaterThan(1).allSatisfy(part -> {
            assertThat(part.getSize().getWidth()).isLessThanOrEqualTo(690);
            assertThat(part.getText()).contains("signal", "TTHM");
            // What makes a browser repeat it on each page.
            assertThat(part.findElement(By.tagName("thead")).getCssValue("display"))
                    .isEqualTo("table-header-group");
        });
        // Chromium repeats a heading without any button's box, and so without its text.
        assertThat(all(".split th button"))
                .allMatch(button -> button.getCssValue("display").equals("contents"));
        assertThat(texts("[...document.querySelectorAll('.split th')].map(heading => heading.innerText)"))
                .containsAll(table.columns());
        assertThat(signs(".split td:is(.kept, .broken)"))
                .satisfiesExactly(kept -> assertThat(kept).contains("✓"), broken -> assertThat(broken)
                        .contains("✕"));
    }

    @Test
    void textAndSeriesStandOutFromTheirGroundInBothThemes() throws IOException {
        open(SamplePages.failing(SamplePages.week("flow")));
        for (String theme : List.of("light", "dark")) {
            emulate("", theme);
            assertThat(luminance("paper") < 0.05).isEqualTo(theme.equals("dark"));
            assertThat(evaluate("plots[0].chart.getOption().xAxis[0].axisLabel.color"))
                    .isEqualTo(evaluate("themed('muted')"));
            for (String text : List.of("ink", "muted", "accent", "bad", "doubtful", "good")) {
                for (String ground : List.of("paper", "wash", "bad-wash", "doubtful-wash", "good-wash")) {
                    assertThat(contrast(text, ground))
                            .as("%s on %s, %s", text, ground, theme)
                            .isGreaterThan(4.5);
                }
            }
            IntStream.range(0, 10).forEach(i -> assertThat(contrast("series-" + i, "paper"))
                    .as("series %d, %s", i, theme)
                    .isGreaterThan(3));
        }
    }

    @Test
    void aSnippetsButtonCopiesItsTextExactly() throws IOException {
        String block = "control:\n  - {name: oxygen, gain: 25}";
        open(SamplePages.of(Element.snippet(block)));
        evaluate("document.body.append(document.createElement('textarea'))");
        one(".copy").click();
        settle();
        one("textarea")
                .sendKeys(
                        Keys.chord(System.getProperty("os.name").startsWith("Mac") ? Keys.COMMAND : Keys.CONTROL, "v"));
        assertThat(one("textarea").getDomProperty("value")).isEqualTo(block);
    }

    /** Its rows are named a, b, c and so on. */
    private void openColumn(Object... cells) throws IOException {
        List<List<Object>> rows = IntStream.range(0, cells.length)
                .mapToObj(i -> List.of(Character.toString('a' + i), cells[i]))
                .toList();
        open(SamplePages.of(new Table("", List.of("name", "value"), rows)));
    }

    private static List<String> signs(String selector) {
        return texts(
                "[...document.querySelectorAll(arguments[0])].map(e => getComputedStyle(e, '::before').content)",
                selector);
    }

    /** As WCAG 2 defines it. */
    private static double contrast(String one, String other) {
        double ratio = (luminance(one) + 0.05) / (luminance(other) + 0.05);
        return Math.max(ratio, 1 / ratio);
    }

    private static double luminance(String colour) {
        int rgb = Integer.decode((String) evaluate("themed(arguments[0])", colour));
        double[] weights = {0.0722, 0.7152, 0.2126};
        return IntStream.range(0, 3)
                .mapToDouble(i -> {
                    double channel = ((rgb >> (8 * i)) & 255) / 255.0;
                    return weights[i]
                            * (channel <= 0.04045 ? channel / 12.92 : Math.pow((channel + 0.055) / 1.055, 2.4));
                })
                .sum();
    }
}
