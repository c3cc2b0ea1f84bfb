package marker.course.html;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import marker.course.report.Report;
import marker.course.testing.Chromium;
import marker.course.testing.MadeUpCohort;
import marker.course.testing.Samples;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;

/** Uses the page of 500 students, served under its own policy as a header. The tests share one browser. */
@Execution(ExecutionMode.SAME_THREAD)
class CohortPageBrowserTest {
    private static final List<Report> COHORT = MadeUpCohort.of(500);
    private static final String PAGE = Pages.cohort(Samples.summaryOf(COHORT.toArray(Report[]::new)), "marks.csv");

    private static ChromeDriver browser;
    private static HttpServer server;

    @BeforeEach
    void open() throws IOException {
        if (browser == null) {
            browser = Chromium.start();
            server = serve();
        }
        resize(1200);
        browser.get("about:blank");
        browser.get("http://127.0.0.1:" + server.getAddress().getPort() + "/");
    }

    @AfterEach
    void nothingWasRefusedOrThrown() {
        if (browser != null) {
            assertThat(browser.manage().logs().get("browser").getAll()).isEmpty();
        }
    }

    @AfterAll
    static void stop() {
        if (browser != null) {
            browser.quit();
            server.stop(0);
        }
    }

    @Test
    void sortsMarksAsNumbersWithErrorsLastEitherWay() {
        WebElement heading = find("thead th:nth-child(2) button");
        heading.click();
        List<String> rising = shown(1);
        heading.click();
        List<String> falling = shown(1);
        assertThat(rising.subList(0, 495)).map(Double::valueOf).isSorted().startsWith(0.0);
        assertThat(falling.subList(0, 495))
                .map(Double::valueOf)
                .isSortedAccordingTo(Comparator.reverseOrder())
                .startsWith(7.0);
        assertThat(List.of(rising.subList(495, 500), falling.subList(495, 500)))
                .allSatisfy(last -> assertThat(last).containsOnly("–"));
        assertThat(find("[aria-sort=descending]").getText()).startsWith("Mark");
    }

    @Test
    void searchesAndFilters() {
        find("#search").sendKeys("K240012");
        assertThat(shown(0)).hasSize(10).allMatch(id -> id.startsWith("k240012"));
        find("#search").sendKeys(" no sub");
        assertThat(shown(0)).containsExactly("k2400128");
        find("#search").sendKeys(Keys.chord(Keys.CONTROL, "a"), Keys.DELETE);
        find("option[value=flagged]").click();
        assertThat(find("#count").getText()).isEqualTo("15 of 500 shown");
    }

    @Test
    void theAlarmAndTheChartLeadToTheirStudents() {
        assertThat(browser.findElements(By.cssSelector(".alarm h3")))
                .extracting(WebElement::getText)
                .containsExactly("Check the scheme for task 6, frequencies");
        find("thead th:nth-child(2) button").click();
        find(".alarm .show").click();
        assertThat(shown(0))
                .containsExactlyInAnyOrderElementsOf(COHORT.stream()
                        .filter(report -> report.tasks().get(5).checks().stream()
                                .anyMatch(check -> "List(10, 26, 1)".equals(check.actual())))
                        .map(Report::student)
                        .toList());
        find(".bands button:last-child").click();
        assertThat(shown(1))
                .containsOnly("7")
                .hasSize(Integer.parseInt(find(".bands button:last-child text").getText()));
        find("#chip").click();
        assertThat(shown(0)).hasSize(500);
    }

    @Test
    void theOrderAndTheChosenStudentsOutliveAVisitToAnotherPage() {
        find("thead th:nth-child(2) button").click();
        find(".alarm .show").click();
        List<String> left = shown(0);
        // A reload, since going back may restore the page from memory without running its script.
        browser.navigate().refresh();
        assertThat(shown(0)).hasSizeBetween(100, 200).isEqualTo(left);
    }

    @Test
    void worksFromAFileAndFitsAPhone() throws IOException {
        resize(320);
        browser.get(Files.writeString(Path.of("target", "cohort-of-500.html"), PAGE)
                .toUri()
                .toString());
        browser.executeScript("document.querySelectorAll('details').forEach(d => d.open = true)");
        assertThat(browser.executeScript("return document.documentElement.scrollWidth"))
                .isEqualTo(320L);
        assertThat(find("#count").getText()).isEqualTo("500 of 500 shown");
    }

    private static HttpServer serve() throws IOException {
        String policy = Jsoup.parse(PAGE)
                .select("meta[http-equiv=Content-Security-Policy]")
                .attr("content");
        assertThat(policy).startsWith("default-src 'none'").doesNotContain("unsafe");
        HttpServer started = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        started.createContext("/", exchange -> {
            byte[] page = PAGE.getBytes(UTF_8);
            exchange.getResponseHeaders().add("Content-Type", "text/html");
            exchange.getResponseHeaders().add("Content-Security-Policy", policy);
            exchange.sendResponseHeaders(200, page.length);
            exchange.getResponseBody().write(page);
            exchange.close();
        });
        started.start();
        return started;
    }

    private static void resize(int width) {
        browser.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", 900, "deviceScaleFactor", 1, "mobile", width < 500));
    }

    private static WebElement find(String selector) {
        return browser.findElement(By.cssSelector(selector));
    }

    /** One column of the rows that can be seen. */
    private static List<String> shown(int column) {
        Object cells = browser.executeScript(
                "return [...document.querySelectorAll('tbody tr')].filter(row => row.checkVisibility())"
                        + ".map(row => row.cells[arguments[0]]).map(cell => (cell.querySelector('bdi') ?? cell).textContent.trim())",
                column);
        return ((List<?>) cells).stream().map(String::valueOf).toList();
    }
}
