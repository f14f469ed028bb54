package weir.internal.cli.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.interactions.Actions;

/** What the tests of a page in Chromium share. Each also fails if a script does, or the page's policy is breached. */
abstract class InBrowser {
    static ChromeDriver browser;

    @TempDir
    Path folder;

    @BeforeAll
    static void startBrowser() {
        browser = Browser.start();
    }

    @AfterAll
    static void stopBrowser() {
        if (browser != null) {
            browser.quit();
        }
    }

    @AfterEach
    void noScriptFailedAndThePolicyHeld() {
        browser.executeCdpCommand("Emulation.clearDeviceMetricsOverride", Map.of());
        emulate("", "light");
        assertThat(Browser.complaints(browser)).isEmpty();
    }

    void open(Page page) throws IOException {
        browser.get(Files.writeString(folder.resolve("report.html"), SamplePages.html(page))
                .toUri()
                .toString());
    }

    static void usePhone() {
        browser.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", 390, "height", 844, "deviceScaleFactor", 1, "mobile", true));
    }

    static void emulate(String medium, String colours) {
        browser.executeCdpCommand(
                "Emulation.setEmulatedMedia",
                Map.of("media", medium, "features", List.of(Map.of("name", "prefers-color-scheme", "value", colours))));
        settle();
    }

    /** Waits for the page's observers of size and medium, which act between frames. */
    static void settle() {
        browser.executeAsyncScript(
                "requestAnimationFrame(() => requestAnimationFrame(() => requestAnimationFrame(arguments[0])))");
    }

    static Object evaluate(String expression, Object... arguments) {
        return browser.executeScript("return " + expression, arguments);
    }

    static double number(String expression, Object... arguments) {
        return ((Number) evaluate(expression, arguments)).doubleValue();
    }

    static List<String> texts(String expression, Object... arguments) {
        return ((List<?>) evaluate(expression, arguments))
                .stream().map(String::valueOf).toList();
    }

    /** The side of an element's box, px from the top or left of the window. */
    static double edge(String selector, String side) {
        return number("arguments[0].getBoundingClientRect()[arguments[1]]", one(selector), side);
    }

    static double xAxis(int plot, String end) {
        return number(
                "echarts.getInstanceByDom(arguments[0]).getOption().xAxis[0][arguments[1]]",
                all(".plot").get(plot),
                end);
    }

    /** Every text on the first plot's canvas. */
    static List<String> drawnTexts() {
        return texts(
                "plots[0].chart.getZr().storage.getDisplayList(true).filter(e => e.type === 'tspan').map(e => e.style.text)");
    }

    static List<String> visibleRows() {
        return texts(
                "[...document.querySelectorAll('tbody tr')].filter(r => r.offsetHeight).map(r => [...r.cells].map(c => c.textContent).join(' '))");
    }

    /** Its heading, then each name and value. */
    static List<String> reading() {
        return texts("[...document.querySelectorAll('.tip .note, .tip span, .tip b')].map(e => e.textContent)");
    }

    static void press(CharSequence... keys) {
        new Actions(browser).sendKeys(keys).perform();
    }

    static void focus(WebElement element) {
        browser.executeScript("arguments[0].focus()", element);
    }

    static WebElement one(String selector) {
        return browser.findElement(By.cssSelector(selector));
    }

    static List<WebElement> all(String selector) {
        return browser.findElements(By.cssSelector(selector));
    }
}
