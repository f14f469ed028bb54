package weir.internal.cli.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;
import weir.internal.core.report.Chart;
import weir.internal.core.report.HeatMap;
import weir.internal.core.report.ParallelPlot;
import weir.internal.core.report.PlantDiagram;
import weir.internal.core.report.Ranking;
import weir.internal.core.report.Table;

class ReportInBrowserTest extends InBrowser {
    @Test
    void everyKindOfElementIsDrawnWithNothingFetched() throws IOException {
        Page page = SamplePages.everything("unit");
        Files.writeString(Path.of("target", "sample-report.html"), SamplePages.html(page));
        open(page);
        assertThat(all(".plot canvas")).hasSize(6);
        assertThat(all(".flowsheet .unit")).hasSize(8 + 24);
        assertThat(all(".ranking tbody tr")).hasSize(3);
        assertThat(browser.executeScript("return performance.getEntriesByType('resource').length"))
                .isEqualTo(0L);
    }

    @Test
    void markupInNamesStaysTextEvenInTooltips() throws IOException {
        String name = "</script><u class=\"mine\">{a|b} &amp;</u><!--";
        open(SamplePages.everything(name));
        assertThat(one("h1").getText()).isEqualTo(name);
        assertThat(one(".ranking td.t").getText()).isEqualTo(name);
        for (int plot : new int[] {0, 2, 3, 4}) {
            WebElement target = all(".plot").get(plot);
            browser.executeScript("arguments[0].scrollIntoView({block: 'center'})", target);
            new Actions(browser)
                    .moveToElement(target)
                    .moveByOffset(2, 0)
                    .pause(200)
                    .perform();
            assertThat(target.findElement(By.className("tip")).getDomProperty("textContent"))
                    .contains(name);
        }
        assertThat(all("u, .mine")).isEmpty();
    }

    @Test
    void aPointAndALineSayWhichOptionTheyAre() throws IOException {
        double[] values = {0, 1, 2};
        List<String> labels = List.of("first", "second", "third");
        Chart.Axis axis = Chart.Axis.linear("cost");
        open(SamplePages.of(
                Chart.of(
                        "front",
                        axis,
                        axis,
                        Chart.Series.points("front", values, values).labelled(labels)),
                new ParallelPlot(
                        "front",
                        List.of("a", "b"),
                        List.of(List.of(0.0, 0.0), List.of(1.0, 1.0), List.of(2.0, 2.0)),
                        labels)));
        // The middle of the axes, which the margins move away from that of the plot.
        assertThat(tipAt(all(".plot").get(0), 25, -15)).contains("front: second");
        assertThat(tipAt(all(".plot").get(1), 0, 24)).contains("second");
    }

    private static String tipAt(WebElement plot, int right, int down) {
        browser.executeScript("arguments[0].scrollIntoView({block: 'center'})", plot);
        new Actions(browser)
                .moveToElement(plot, right, down)
                .moveByOffset(1, 0)
                .pause(200)
                .perform();
        return plot.findElement(By.className("tip")).getDomProperty("textContent");
    }

    @Test
    void draggingAcrossOneChartZoomsAllChartsOfTheRun() throws IOException {
        open(SamplePages.of(SamplePages.week("first"), SamplePages.week("second")));
        new Actions(browser)
                .moveToElement(one(".plot"))
                .clickAndHold()
                .moveByOffset(100, 0)
                .release()
                .perform();
        assertThat(xAxis(1, "min")).isEqualTo(xAxis(0, "min")).isBetween(3.0, 3.6);
        assertThat(xAxis(1, "max")).isBetween(3.8, 4.5);
        one(".reset").click();
        assertThat(xAxis(1, "max")).isEqualTo(7);
    }

    @Test
    void datesFollowThePlantsClockThroughAChangeToSummerTime() throws IOException {
        ZonedDateTime start = ZonedDateTime.parse("2024-03-28T00:00+01:00[Europe/Madrid]");
        open(SamplePages.dated(start, SamplePages.week("flow")));
        assertThat(browser.executeScript("return shownAs(report.figures[0].x, arguments[0])", xAxis(0, "max")))
                .isEqualTo("2024-04-04 01:00");
    }

    @Test
    void movingAWeightRanksTenThousandOptionsAgain() throws IOException {
        List<Ranking.Entry> entries = IntStream.range(0, 10_000)
                .mapToObj(i -> new Ranking.Entry("option " + i, List.of(i / 1e4, 1 - i / 1e4)))
                .toList();
        open(SamplePages.of(new Ranking("Ranking", List.of("cost", "quality"), List.of(0.7, 0.3), entries)));
        assertThat(one(".ranking td.t").getText()).isEqualTo("option 9999");
        one(".weights input").sendKeys(Keys.HOME);
        assertThat(one(".ranking tbody tr").getText()).contains("option 0", "9999", "1.0000");
    }

    @Test
    void aLongTableCanBeSearchedAndSortedByNumber() throws IOException {
        List<List<Object>> rows = IntStream.range(0, 10_000)
                .mapToObj(i -> List.<Object>of("row " + i + ".", i))
                .toList();
        open(SamplePages.of(new Table("Options", List.of("name", "cost"), rows)));
        assertThat(visibleRows()).hasSize(30);
        all("th button").get(1).click();
        all("th button").get(1).click();
        assertThat(one("tbody tr").getText()).isEqualTo("row 9999. 9999");
        one("input").sendKeys("7654.");
        assertThat(visibleRows()).containsExactly("row 7654. 7654");
    }

    @Test
    void figuresWithNothingToShowAreStillDrawn() throws IOException {
        double[] nothing = {Double.NaN, Double.POSITIVE_INFINITY};
        Chart.Axis none = Chart.Axis.categories("none", List.of());
        open(SamplePages.of(
                Chart.of("empty", Chart.Axis.RUN_TIME, Chart.Axis.linear("y")).withLevel("limit", 1),
                Chart.of(
                        "gaps",
                        Chart.Axis.log("x"),
                        Chart.Axis.log("y"),
                        Chart.Series.band("b", nothing, nothing, nothing)),
                new HeatMap("empty", none, none, List.of(), List.of()),
                new ParallelPlot("empty", List.of("a", "b"), List.of(), List.of()),
                new Ranking("empty", List.of("a"), List.of(0.0), List.of()),
                new PlantDiagram(List.of(), List.of())));
        assertThat(all(".plot")).hasSize(4);
    }
}
