package weir.internal.cli.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;
import weir.internal.core.report.Chart;
import weir.internal.core.report.Chart.Axis;
import weir.internal.core.report.Chart.Series;

/** A chart's values, labels and zoom, by pointer, touch and key. */
class ReadingAChartTest extends InBrowser {
    private static final Axis AMOUNT = Axis.linear("mg/L");

    @Test
    void thinnedSeriesAllGiveTheirValuesAtTheTimeShown() throws IOException {
        int count = 250 * 96;
        double[] days = SamplePages.values(count, i -> i / 96.0);
        open(SamplePages.of(Chart.of(
                "long",
                Axis.RUN_TIME,
                AMOUNT,
                Series.line("a", days, SamplePages.values(count, i -> i * 37 % 101)),
                Series.line("b", days.clone(), SamplePages.values(count, i -> i * 53 % 997)),
                Series.of(
                        "daily",
                        Chart.Style.STEPS,
                        SamplePages.values(251, i -> i),
                        SamplePages.values(251, i -> i)))));
        for (int right = -300; right <= 300; right += 85) {
            new Actions(browser).moveToElement(one(".plot"), right, 0).perform();
            List<String> reading = reading();
            int[] time = Pattern.compile("\\d+")
                    .matcher(reading.get(0))
                    .results()
                    .mapToInt(part -> Integer.parseInt(part.group()))
                    .toArray();
            int i = 96 * time[0] + 4 * time[1] + time[2] / 15;
            assertThat(reading).endsWith("a", "" + i * 37 % 101, "b", "" + i * 53 % 997, "daily", "" + time[0]);
        }
    }

    @Test
    void aSeriesWithNoValueAtTheTimeShownSaysWhenItsValueIsFrom() throws IOException {
        double[] whole = {0, 1, 2, 3};
        open(SamplePages.of(Chart.of(
                "fit",
                Axis.RUN_TIME,
                AMOUNT,
                Series.line("model", whole, whole),
                Series.points("lab", new double[] {0.75, 3}, new double[] {7, 8}))));
        focus(one(".plot"));
        press(Keys.HOME, Keys.RIGHT, Keys.RIGHT);
        assertThat(reading()).containsExactly("day 1, 00:00", "model", "1", "lab (at day 0, 18:00)", "7");
    }

    @Test
    void tabReachesEveryKindOfPlotByNameAndAnArrowKeyReadsIt() throws IOException {
        open(SamplePages.everything("unit"));
        List<WebElement> reached = new ArrayList<>();
        focus(one("figure button"));
        for (int presses = 0; presses < 20 && reached.size() < 6; presses++) {
            press(Keys.TAB);
            WebElement active = browser.switchTo().activeElement();
            if ("chart".equals(active.getDomAttribute("aria-roledescription"))) {
                reached.add(active);
                assertThat(active.getAccessibleName()).isEqualTo("unit");
                List<String> first = reading();
                press(Keys.RIGHT, Keys.RIGHT);
                assertThat(reading()).isNotEmpty().isNotEqualTo(first);
            }
        }
        assertThat(reached).isEqualTo(all(".plot"));
        assertThat(one(".ranking").getAccessibleName()).isEqualTo("unit");
    }

    @Test
    void keysZoomAroundTheCursorWhichThenPansWithoutLeavingTheRun() throws IOException {
        open(SamplePages.of(SamplePages.week("first"), SamplePages.week("second")));
        focus(one(".plot"));
        press(Keys.HOME, "+");
        assertThat(List.of(xAxis(1, "min"), xAxis(1, "max"))).containsExactly(0.0, 3.5);
        press(Keys.END);
        assertThat(List.of(xAxis(1, "min"), xAxis(1, "max"))).containsExactly(3.5, 7.0);
        assertThat(reading()).startsWith("day 7, 00:00");
        press("0");
        assertThat(xAxis(1, "min")).isZero();
    }

    @Test
    void aDragFromTheMarginStartsAtTheAxisAndTheResetButtonCoversNothing() throws IOException {
        open(SamplePages.of(SamplePages.week("flow").withLevel("limit", 9)));
        double top = edge(".plot", "top");
        new Actions(browser)
                .moveToElement(one(".plot"), 5 - one(".plot").getSize().getWidth() / 2, 0)
                .clickAndHold()
                .moveByOffset(300, 0)
                .release()
                .perform();
        assertThat(xAxis(0, "min")).isCloseTo(0, within(1e-9));
        assertThat(xAxis(0, "max")).isBetween(1.0, 3.0);
        assertThat(edge(".reset", "bottom")).isLessThanOrEqualTo(top);
        assertThat(edge(".plot", "top")).isEqualTo(top);
    }

    @Test
    void aFingerDraggedSidewaysZooms() throws IOException {
        usePhone();
        open(SamplePages.of(SamplePages.week("flow")));
        double y = edge(".plot", "top") + 80;
        for (int x = 120; x <= 240; x += 30) {
            touch(x == 120 ? "touchStart" : "touchMove", List.of(Map.of("x", x, "y", y)));
        }
        touch("touchEnd", List.of());
        settle();
        assertThat(xAxis(0, "max") - xAxis(0, "min")).isBetween(2.5, 3.5);
    }

    @Test
    void timeRunsForwardWhenTheClocksGoBackAndAnAxisOfHoursHasItsDate() throws IOException {
        double[] days = SamplePages.values(7, i -> i / 24.0);
        open(SamplePages.dated(
                ZonedDateTime.parse("2024-10-27T00:00+02:00[Europe/Berlin]"),
                Chart.of("flow", Axis.RUN_TIME, AMOUNT, Series.line("flow", days, days))));
        assertThat(texts("plots[0].chart.getOption().series[0].data.map(([x], i, all) => (x - all[0][0]) / 3600e3)"))
                .containsExactly("0", "1", "2", "3", "4", "5", "6");
        assertThat(drawnTexts()).containsSubsequence("00:00", "27 Oct 2024", "01:00", "02:00", "02:00", "03:00");
        focus(one(".plot"));
        press(Keys.HOME);
        List<String> times = new ArrayList<>();
        for (int i = 0; i < 4; i++) {
            press(Keys.RIGHT);
            times.add(reading().get(0));
        }
        assertThat(times)
                .containsExactly(
                        "2024-10-27 01:00",
                        "2024-10-27 02:00 UTC+02:00",
                        "2024-10-27 02:00 UTC+01:00",
                        "2024-10-27 03:00");
    }

    @Test
    void aLevelHasItsValueEvenIfItsLabelHasANumber() throws IOException {
        open(SamplePages.of(SamplePages.week("solids").withLevel("rolling 7d limit", 20)));
        assertThat(drawnTexts()).contains("rolling 7d limit: 20");
    }

    @Test
    void timeThatIsNotScoredIsShadedAndNamedEvenWhenZoomedInsideIt() throws IOException {
        open(SamplePages.of(
                SamplePages.week("ammonium").withShades(List.of(new Chart.Shade(Chart.Shade.NOT_SCORED, 0, 3.5)))));
        assertThat(one(".legend").getText()).contains("not scored");
        assertThat(opacityAt(0.3)).isGreaterThan(150);
        assertThat(opacityAt(0.8)).isZero();
        focus(one(".plot"));
        press(Keys.HOME);
        assertThat(reading()).startsWith("day 0, 00:00, not scored");
        evaluate("zoom(linkedViews[0], [1, 2])");
        assertThat(opacityAt(0.8)).isGreaterThan(150);
    }

    @Test
    void everyBarHasItsNameAndValueAndTheBestSaysSoEvenOnAPhone() throws IOException {
        List<String> names = List.of("bsm1", "bsm1-ammonium", "bsm1-intermittent");
        List<Series> bars = IntStream.range(0, 3)
                .mapToObj(i -> Series.of(names.get(i), Chart.Style.BARS, new double[] {6081 + i}, new double[] {i})
                        .labelled(i == 0 ? List.of("best") : List.of()))
                .toList();
        usePhone();
        open(SamplePages.of(Chart.of("EQ", AMOUNT, Axis.categories("", names), bars)));
        assertThat(drawnTexts()).containsAll(names).contains("6081  ★ best", "6082", "6083");
    }

    private static void touch(String type, List<Object> points) {
        browser.executeCdpCommand("Input.dispatchTouchEvent", Map.of("type", type, "touchPoints", points));
    }

    /** The least, out of 255, in a patch of the canvas at a share of its width. */
    private static double opacityAt(double share) {
        return number(
                """
        Math.min(...arguments[0].getContext('2d').getImageData(arguments[1] * arguments[0].width, 60, 20, 20).data
          .filter((channel, i) => i % 4 === 3))""",
                one(".plot canvas"), share);
    }
}
