package marker.course.html;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import marker.course.report.Report;
import marker.course.testing.Accessibility;
import marker.course.testing.Chromium;
import marker.course.testing.FaultyWork;
import marker.course.testing.Samples;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.By;
import org.openqa.selenium.chrome.ChromeDriver;

/** The tests share one browser. */
@Execution(ExecutionMode.SAME_THREAD)
class BrowserTest {
    private static final int PHONE = 320;
    private static final int DESKTOP = 1100;
    private static final Report TYPICAL = Samples.report("wrong-pool", Samples.typical());
    private static final Report HOSTILE = Samples.everywhere(Samples.HOSTILE);

    @TempDir
    static Path folder;

    private static ChromeDriver browser;

    /** For each test, so that a machine without a browser reports each as skipped. */
    @BeforeEach
    void start() {
        if (browser != null) {
            return;
        }
        browser = Chromium.start();
    }

    @AfterAll
    static void stop() {
        if (browser != null) {
            browser.quit();
        }
    }

    @Test
    void noPageScrollsSidewaysOnAPhone() throws IOException {
        for (Report report : List.of(TYPICAL, HOSTILE, FaultyWork.report())) {
            for (String html : List.of(Pages.student(report), Pages.cohort(Samples.summaryOf(report), "marks.csv"))) {
                show(html, PHONE, "screen", "light");
                browser.executeScript("document.querySelectorAll('details').forEach(d => d.open = true)");
                assertThat(browser.executeScript("return document.documentElement.scrollWidth"))
                        .isEqualTo((long) PHONE);
                assertThat(browser.executeScript(
                                "return [...document.querySelectorAll('.card:not(.scroller), code, samp')]"
                                        + ".filter(e => e.scrollWidth > e.clientWidth).length"))
                        .as("clipped boxes")
                        .isEqualTo(0L);
            }
        }
    }

    @Test
    void followsDarkModeOnScreenButPrintsOnWhiteWithEverythingUnfolded() throws IOException {
        String passedIsShown = "return document.querySelector('.passed').checkVisibility()";
        show(Pages.student(TYPICAL), DESKTOP, "screen", "dark");
        assertThat(brightness("background-color")).isLessThan(40);
        assertThat(brightness("color")).isGreaterThan(200);
        assertThat(browser.executeScript(passedIsShown)).isEqualTo(false);

        show(Pages.student(TYPICAL), DESKTOP, "print", "dark");
        assertThat(brightness("background-color")).isEqualTo(255);
        assertThat(brightness("color")).isLessThan(40);
        assertThat(browser.executeScript(passedIsShown)).isEqualTo(true);
    }

    @Test
    void noScriptRunsEvenIfOneGotIntoThePage() throws IOException {
        show(Pages.student(HOSTILE), DESKTOP, "screen", "light");
        assertThat(browser.findElements(By.cssSelector("script, img"))).isEmpty();
        assertThat(browser.findElement(By.tagName("h1")).getText()).contains("<script>");

        show(
                Pages.student(TYPICAL).replace("</main>", "<script>document.title='ran'</script></main>"),
                DESKTOP,
                "screen",
                "light");
        assertThat(browser.getTitle()).isEqualTo("Evil Wordle · wrong-pool");
    }

    @ParameterizedTest
    @CsvSource({PHONE + ",light", DESKTOP + ",dark"})
    @Tag("slow")
    void aStudentGoesFromTheFirstCauseToItsLineAndBack(int width, String scheme) throws IOException {
        String inView = "const box = document.querySelector(arguments[0]).getBoundingClientRect();"
                + " return box.top >= 0 && box.top < innerHeight";
        show(Pages.student(FaultyWork.report()), width, "screen", scheme);
        assertThat(browser.executeScript(inView, "#cause-1 .place a")).isEqualTo(true);
        assertThat(browser.executeScript("const text = document.querySelector('.unwrapped samp');"
                        + " return Math.round(text.clientHeight / parseFloat(getComputedStyle(text).lineHeight))"))
                .as("three lines and the padding, so the marker stays under its code")
                .isEqualTo(4L);

        browser.findElement(By.cssSelector("#cause-1 .place a")).click();
        assertThat(browser.findElement(By.cssSelector(":target")).getText()).contains("text.trimm()");
        assertThat(browser.executeScript(inView, ":target")).isEqualTo(true);
        browser.findElement(By.cssSelector(":target + .at-line")).click();
        assertThat(browser.executeScript(inView, "#cause-1:target")).isEqualTo(true);
        browser.findElement(By.cssSelector(".overview a:nth-child(4)")).click();
        assertThat(browser.findElement(By.cssSelector(":target")).getDomAttribute("id"))
                .isEqualTo("task-3 b");

        for (Report report : List.of(FaultyWork.report(), TYPICAL, HOSTILE)) {
            show(Pages.student(report), width, "screen", scheme);
            browser.executeScript("document.querySelectorAll('details').forEach(d => d.open = true)");
            assertThat(Accessibility.faults(browser)).isEmpty();
        }
    }

    private static void show(String html, int width, String media, String scheme) throws IOException {
        browser.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", 800, "deviceScaleFactor", 1, "mobile", width == PHONE));
        browser.executeCdpCommand(
                "Emulation.setEmulatedMedia",
                Map.of("media", media, "features", List.of(Map.of("name", "prefers-color-scheme", "value", scheme))));
        browser.get(Files.writeString(Files.createTempFile(folder, "page", ".html"), html)
                .toUri()
                .toString());
    }

    private static int brightness(String property) {
        String colour = browser.findElement(By.tagName("body")).getCssValue(property);
        return Integer.parseInt(colour.split(",")[1].strip());
    }
}
