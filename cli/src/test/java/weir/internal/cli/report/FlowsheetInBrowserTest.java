package weir.internal.cli.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.chrome.ChromeDriver;

class FlowsheetInBrowserTest {
    private static ChromeDriver browser;

    @BeforeAll
    static void open(@TempDir Path folder) throws IOException {
        browser = Browser.start();
        Page page = SamplePages.of(SamplePages.train("Wide MW 18446 ", 5), SamplePages.train("t", 8));
        browser.get(Files.writeString(folder.resolve("report.html"), SamplePages.html(page))
                .toUri()
                .toString());
    }

    @AfterAll
    static void stopBrowser() {
        if (browser != null) {
            browser.quit();
        }
    }

    @Test
    void allTextIsInsideItsBox() {
        String outside =
                """
                return [...document.querySelectorAll('.flowsheet text')].filter(text => {
                  const box = text.parentNode.querySelector('rect, path').getBBox(), own = text.getBBox();
                  return own.x < box.x || own.x + own.width > box.x + box.width
                    || own.y < box.y || own.y + own.height > box.y + box.height;
                }).map(text => text.textContent)""";
        assertThat(browser.findElements(By.cssSelector(".flowsheet text"))).hasSizeGreaterThan(30);
        assertThat((List<?>) browser.executeScript(outside)).isEmpty();
    }

    @Test
    void onAPhoneItKeepsItsSizeAndSaysThatItScrolls() {
        width(1400);
        int full = widthOf(".flowsheet svg");
        assertThat(widthOf(".flowsheet .sideways")).isZero();
        width(390);
        assertThat(widthOf(".flowsheet svg")).isEqualTo(full).isGreaterThan(390);
        assertThat(widthOf(".flowsheet .sideways")).isBetween(300, 390);
        assertThat(browser.findElement(By.cssSelector(".flowsheet .sideways"))
                        .getRect()
                        .getX())
                .isBetween(0, 30);
        assertThat(browser.executeScript("return document.documentElement.scrollWidth <= 390"))
                .isEqualTo(true);
    }

    @Test
    void itsNameSaysWhatItShows() {
        assertThat(browser.findElements(By.cssSelector(".flowsheet svg")).get(1).getAccessibleName())
                .startsWith("Water flows through t0, t1, t2")
                .endsWith("t moves recycle.flow.");
    }

    private static void width(int pixels) {
        browser.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", pixels, "height", 800, "deviceScaleFactor", 1, "mobile", false));
    }

    private static int widthOf(String selector) {
        return browser.findElement(By.cssSelector(selector)).getRect().getWidth();
    }
}
