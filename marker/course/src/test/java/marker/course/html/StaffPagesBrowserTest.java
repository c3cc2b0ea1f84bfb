package marker.course.html;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import marker.course.report.Report;
import marker.course.report.ReportOverride;
import marker.course.similarity.ComparedCode;
import marker.course.similarity.Ranking;
import marker.course.student.Names;
import marker.course.student.StudentId;
import marker.course.testing.Accessibility;
import marker.course.testing.Chromium;
import marker.course.testing.Folders;
import marker.course.testing.MadeUpCohort;
import marker.course.testing.Samples;
import marker.engine.result.Mode;
import marker.engine.result.Result;
import marker.engine.result.Status;
import marker.engine.result.TaskResult;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;

/** Goes through an output folder's pages as staff do. The tests share one browser, and leave the pages to look at. */
@Tag("slow")
@Execution(ExecutionMode.SAME_THREAD)
class StaffPagesBrowserTest {
    private static final Path OUT = Path.of("target", "staff-pages");
    /** A4 within its margins, in CSS pixels. */
    private static final int PAPER = 672;

    private static ChromeDriver browser;

    @BeforeEach
    void start() throws IOException {
        if (browser == null) {
            browser = Chromium.start();
            writePages();
        }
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
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {Chromium.PHONE, Chromium.DESKTOP})
    void theCohortPageLeadsToCodeAndBackKeepsEverything(int width) {
        open("index.html", width);
        assertThat(texts(".definitions")).isNotEmpty().containsOnly("val secrets = List(\"doses\")");
        assertThat(texts(".bands span")).startsWith("≥0 <1").endsWith("≥6 <7", "7");
        assertThat(find(".alarm .to-code").getDomAttribute("href")).endsWith("/report.html#code");

        find("#show-named").click();
        assertThat(texts("tbody tr:not([hidden]) a:not(.to-code)"))
                .containsExactlyInAnyOrderElementsOf(texts(":is(.alarm, .attention) a:not(.to-code)").stream()
                        .distinct()
                        .toList());
        browser.navigate().back();
        assertThat(find("#count").getText()).isEqualTo("60 of 60 shown");

        find("#search").sendKeys("soren, accented");
        assertThat(texts("tbody tr:not([hidden]) .name")).containsExactly("Accentéd Søren-with-a-long-family-name");

        find(".answers summary").click();
        find(".alarm .show").click();
        find("#search").sendKeys("roster name");
        find("option[value=marked]").click();
        find("thead th:nth-child(2) button").click();
        List<WebElement> links = browser.findElements(By.cssSelector("tbody tr:not([hidden]) a:not(.to-code)"));
        Object left = leaveBy(links.get(links.size() - 1));
        assertThat(browser.getCurrentUrl()).endsWith("/report.html#task-6");
        assertThat(texts(".pages")).isEmpty();
        assertThat(back()).isEqualTo(left);
    }

    @ParameterizedTest
    @ValueSource(ints = {Chromium.PHONE, Chromium.DESKTOP})
    void pairsFollowTheRankingAndBackKeepsTheOpenCluster(int width) {
        open("index.html", width);
        click("Similarity");
        List<String> ranking = texts("tbody th");
        assertThat(ranking).containsExactly("Pair 1", "Pair 2", "Pair 5", "Pair 6");
        find(".cluster summary").click();
        Object left = leaveBy(find(".cluster a"));
        assertThat(back()).isEqualTo(left);

        click("Pair 1");
        click("Next");
        click("Next in cluster");
        assertThat(find("h1").getText()).startsWith("Pair 3:");
        for (String pair : ranking.subList(2, ranking.size())) {
            click("Next");
            assertThat(find("h1").getText()).startsWith(pair + ":");
        }
        assertThat(browser.findElements(By.linkText("Next"))).isEmpty();

        open("similarity/pair-1.html", width);
        List<WebElement> passages = browser.findElements(By.cssSelector("a[id^=left]"));
        passages.get(passages.size() - 1).click();
        assertThat(browser.executeScript("""
                        const twin = document.querySelector(":target"), box = twin.getClientRects()[0];
                        return document.elementFromPoint(box.x + 2, box.y + box.height / 2) === twin""")).as("the twin is in view").isEqualTo(true);
        click("Cohort page");
        assertThat(browser.getTitle()).endsWith("cohort");
    }

    @ParameterizedTest
    @ValueSource(strings = {"index.html", "many-bars.html", "similarity.html", "similarity/pair-2.html"})
    void fitsTheScreenAndHasNoAccessibilityFault(String page) {
        for (int width : List.of(Chromium.PHONE, Chromium.DESKTOP)) {
            open(page, width);
            Chromium.screen(browser, width, width == Chromium.PHONE ? "light" : "dark");
            browser.executeScript("document.querySelectorAll('details').forEach(fold => fold.open = true)");
            assertThat((Long) browser.executeScript("return document.documentElement.scrollWidth"))
                    .isLessThanOrEqualTo(width);
            assertThat(Accessibility.faults(browser)).isEmpty();
        }
    }

    @Test
    void printLosesNoColumnNameOrCluster() {
        for (String page : List.of("index.html", "many-tasks.html", "similarity.html", "similarity/pair-1.html")) {
            open(page, PAPER);
            browser.executeCdpCommand("Emulation.setEmulatedMedia", Map.of("media", "print"));
            assertThat(browser.executeScript("""
                            return [...document.querySelectorAll("th, td, bdi, li, .tag")]
                              .filter(each => !each.checkVisibility() || each.getBoundingClientRect().right > arguments[0])
                              .map(each => each.textContent).slice(0, 5)""", PAPER)).as(page).isEqualTo(List.of());
        }
    }

    private static void writePages() throws IOException {
        List<Report> reports = new ArrayList<>(MadeUpCohort.of(60));
        reports.set(
                1,
                reports.get(1)
                        .overridden(
                                new ReportOverride(new BigDecimal("3.3"), "Appeal.", "staff", "", Status.MARKED, null),
                                List.of()));
        Names names = new Names(reports.stream()
                .collect(toMap(
                        report -> new StudentId(report.student()),
                        report -> report.student().endsWith("002")
                                ? "Accentéd Søren-with-a-long-family-name"
                                : "Roster Name")));
        for (Report report : reports) {
            Folders.write(OUT.resolve(PageText.linkTo(new StudentId(report.student()))), Pages.student(report));
        }
        Folders.write(
                OUT.resolve("index.html"),
                Pages.cohort(Samples.summaryOf(reports.toArray(Report[]::new)), names, "marks.csv"));
        Folders.write(
                OUT.resolve("many-bars.html"),
                Pages.cohort(
                        Samples.summaryOf(IntStream.range(0, 7)
                                .mapToObj(n -> MadeUpCohort.student("k" + n, "b" + ".".repeat(n) + "*".repeat(6 - n)))
                                .toArray(Report[]::new)),
                        "marks.csv"));
        List<TaskResult> tasks = IntStream.rangeClosed(1, 30)
                .mapToObj(n ->
                        new TaskResult("part-" + n, "Task", BigDecimal.ONE, BigDecimal.TEN, List.of(), null, "", false))
                .toList();
        Result many = new Result("many", "Many tasks", Mode.FINAL, "bubblewrap", Status.MARKED, List.of(), tasks);
        Folders.write(
                OUT.resolve("many-tasks.html"),
                Pages.cohort(
                        Samples.summaryOf(Samples.report("k2400002", many), Samples.report("long".repeat(30), many)),
                        names,
                        "marks.csv"));

        List<ComparedCode> works = new ArrayList<>();
        for (String kind : List.of(
                "loops", "loops", "loops", "loops", "accumulators", "accumulators.renamed-and-reordered", "folds")) {
            String code = Files.readString(Path.of("src/test/resources/similarity/drills/scala", kind + ".scala"));
            works.add(new ComparedCode(
                    List.of(new StudentId(reports.get(works.size()).student())), Map.of("drills.scala", code)));
        }
        SimilarityPages.write(OUT, "Drills", Ranking.of(works, Map.of(), 50), names, List.of());
        StaffLinks.update(OUT);
    }

    private static void open(String page, int width) {
        browser.get("about:blank");
        Chromium.screen(browser, width, "light");
        browser.get(OUT.resolve(page).toUri().toString());
    }

    /** Returns what Back should find. */
    private static Object leaveBy(WebElement link) {
        browser.executeScript("arguments[0].scrollIntoView({block: 'center'})", link);
        Object state = state();
        link.click();
        return state;
    }

    /** With a reload, since the browser may keep the page in memory, which the server forbids. */
    private static Object back() {
        browser.navigate().back();
        browser.navigate().refresh();
        return state();
    }

    private static Object state() {
        return requireNonNull(browser.executeScript("""
                const all = selector => [...document.querySelectorAll(selector)];
                return [all("input, select").map(control => control.value), all("details").map(fold => fold.open),
                  all("#chip, tbody tr:not([hidden]) th").map(each => each.textContent),
                  Math.round(scrollY), Math.round(all(".scroller")[0].scrollTop)]"""));
    }

    private static WebElement find(String selector) {
        return browser.findElement(By.cssSelector(selector));
    }

    private static void click(String link) {
        browser.findElement(By.linkText(link)).click();
    }

    private static List<String> texts(String selector) {
        Object texts = browser.executeScript(
                "return [...document.querySelectorAll(arguments[0])].map(each => each.textContent.trim())", selector);
        return ((List<?>) requireNonNull(texts)).stream().map(String::valueOf).toList();
    }
}
