package marker.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.nio.file.Files;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import marker.course.testing.Accessibility;
import marker.course.testing.Chromium;
import marker.server.hook.PushEvent;
import marker.server.hook.PushSender;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.chrome.ChromeDriver;

/** One browser follows one course, and every kind of page that it meets is checked on a phone and on a desktop. */
@Tag("slow")
class LivePageBrowserTest extends ReleasedCourse {
    /** A hyphen is a fair place for a break, and so is any place in a word that is as long as an address. */
    private static final String BROKEN_WORDS = """
            const broken = [];
            for (const table of document.querySelectorAll(".rows tbody")) {
              const texts = document.createTreeWalker(table, NodeFilter.SHOW_TEXT);
              while (texts.nextNode()) {
                for (const word of texts.currentNode.data.matchAll(/(?<!\\S)[\\w.:,]{2,24}(?!\\S)/g)) {
                  const range = new Range();
                  range.setStart(texts.currentNode, word.index);
                  range.setEnd(texts.currentNode, word.index + word[0].length);
                  if (range.getClientRects().length > 1) broken.push(word[0]);
                }
              }
            }
            return broken;
            """;

    private static final String TOO_WIDE = """
            return [document.documentElement, ...document.querySelectorAll(".card:has(.rows), .rows td")]
              .filter(box => box.scrollWidth > box.clientWidth).map(box => box.tagName);
            """;

    private final SoftAssertions layout = new SoftAssertions();
    private ChromeDriver browser;

    @Test
    void thePagesFollowACourseAndAreAccessibleAtBothWidths() throws Exception {
        rig.enrol("pair");
        rig.enrol("idle");
        String ofThePair = Rig.commitOf(rig.commit("pair", "words.scala", "first too", IN_TIME));
        roster("one,one,", "two,two,", "idle,idle,", "first-partner,pair,A", "second-partner,pair,A");
        rig.course("server: {ration: {every: 2h}}\nlate: {per-day: 10%, days: 2}", ASSIGNMENT);
        browser = Chromium.start();
        try {
            startAndRelease();
            rig.awaitStatus(ofThePair, "failure");
            rig.clock.skip(Duration.ofHours(2));
            release(false);
            beforeTheRelease();
            afterTheRelease();
            ofAGroup();
            ofStaff();
            whenThingsGoWrong();
            layout.assertAll();
        } finally {
            browser.quit();
        }
    }

    private void beforeTheRelease() throws Exception {
        open(rig.link("idle"));
        await("#no-report", "There is no feedback yet");
        rig.deliver(PushSender.push("course/idle", PushEvent.NO_COMMIT, "d".repeat(40))
                .put("ref", "refs/heads/draft"));
        check("#other-branch", "does not count. It was pushed to the branch draft");

        open(rig.link("one"));
        await("#facts", "Your deadline 2020-01-19 17:00 UTC Passed");
        rig.awaitStatus(rig.push("one", "second"), "failure");
        await(".score", "9.5 / 10");
        rig.awaitStatus(rig.push("one", "first again"), "pending");
        String last = rig.push("one", "first second");
        await("#live", "limits how often you get feedback");
        check("#late", last.substring(0, 10) + " is late, and does not count.");
    }

    private void afterTheRelease() throws Exception {
        release(true);
        await(".score", "7 / 10");
        overrideOne(new BigDecimal(8), "Upheld on appeal.");
        await("#changed", "from 7 / 10 to 8 / 10. Staff set the mark.");
        await("main", "Upheld on appeal.");
        overrideOne(null, "The appeal was another student's.");
        await("#changed", "from 8 / 10 to 0.5 / 10. Staff withdrew their earlier decision: The appeal was");
        browser.findElement(By.cssSelector("#earlier-changes summary")).click();
        await("#live", "Its feedback is separate from your final report.");
        check("#later-push", "This is your final report. It is not about your later push");

        List<String> rows = List.of("has not been marked yet", "got no feedback", "9.5 / 10", "0.5 / 10");
        for (int row = 0; row < rows.size(); row++) {
            browser.findElements(By.cssSelector("#pushes a")).get(row).click();
            await(".score, #no-report", rows.get(row));
        }
        await("#pushes [aria-current]", "In your final report");
        check("#one-push", "not your final report");
        browser.findElement(By.linkText("See your final report.")).click();
        await("main", Rig.HIDDEN);
    }

    private void ofAGroup() throws Exception {
        release(false);
        String commit = rig.push("pair", "second");
        rig.awaitStatus(commit, "failure");
        open(postedOn(commit));
        await(".byline", "first-partner, second-partner");
        check("#facts", "Each member's final report is at their own link");
        release(true);
        await("#notice", "Your final report is at your own link");
        assertThat(browser.getPageSource()).doesNotContain(Rig.HIDDEN);
        open(rig.link("second-partner"));
        await("#facts", "Group first-partner, second-partner");

        open(postedOn(commit));
        roster("one,one,", "two,two,", "idle,idle,", "first-partner,pair,");
        rig.skipUntil(() -> text("#notice").contains("This link has been replaced."));
    }

    private void ofStaff() throws Exception {
        rig.awaitStatus(rig.push("idle", "error"), "error");
        open(rig.link("idle") + "?push=" + lastPushOf("idle"));
        check("main", "This is not a zero.");

        open("/staff/");
        browser.findElement(By.name("token")).sendKeys("a slip\n");
        check("[role=alert]", "not a staff token");
        browser.findElement(By.name("token")).sendKeys(Rig.STAFF_TOKEN + "\n");
        await("#failures", "The compiler died.");
        check("#queue", "Feedback is limited");
        for (String page : List.of("feedback/words/index.html", "final/words/index.html")) {
            open("/staff/" + page);
            check("h1", "Words");
        }
        open("/staff/");
        browser.manage().deleteAllCookies();
        await("h1", "Staff sign-in");
    }

    private void whenThingsGoWrong() throws Exception {
        open("/reports/cut-short/report.html");
        check("#problem", "Check that you copied all of it.");

        open(rig.link("two"));
        setOffline(true);
        check("#live", "No connection to the server since");
        setOffline(false);
        rig.until(() -> !browser.findElement(By.id("live")).isDisplayed());

        roster("one,one,");
        rig.skipUntil(() -> text("h1").equals("This link has been replaced"));
        check("#problem", "ask staff for your own link");
    }

    private String lastPushOf(String student) throws Exception {
        return rig.get(rig.link(student)).body().replaceFirst("(?s).*?\\?push=(\\d+).*", "$1");
    }

    /** Each row is a student, whose repository they have, and their group. */
    private void roster(String... rows) throws Exception {
        StringBuilder text = new StringBuilder("student,repository,group\n");
        for (String row : rows) {
            String[] cells = row.split(",", -1);
            text.append(cells[0] + "," + rig.repository(cells[1]).toUri() + "," + cells[2] + "\n");
        }
        Files.writeString(rig.folder.resolve("roster.csv"), text);
    }

    private void open(String path) {
        browser.get(rig.server.address() + path);
    }

    private void setOffline(boolean offline) {
        browser.executeCdpCommand("Network.enable", Map.of());
        browser.executeCdpCommand(
                "Network.emulateNetworkConditions",
                Map.of("offline", offline, "latency", 0, "downloadThroughput", -1, "uploadThroughput", -1));
    }

    /** The words must be in view at both widths, on a page with no fault. One width is dark, to cover both palettes. */
    private void check(String selector, String words) throws Exception {
        for (int width : List.of(Chromium.PHONE, Chromium.DESKTOP)) {
            Chromium.screen(browser, width, width == Chromium.PHONE ? "light" : "dark");
            await(selector, words);
            String page = "the page with \"" + words + "\" at " + width;
            layout.assertThat(Accessibility.faults(browser)).as(page).isEmpty();
            layout.assertThat(browser.executeScript(BROKEN_WORDS)).as(page).isEqualTo(List.of());
            layout.assertThat(browser.executeScript(TOO_WIDE)).as(page).isEqualTo(List.of());
        }
    }

    private void await(String selector, String words) {
        try {
            rig.until(() -> text(selector).contains(words));
        } catch (AssertionError e) {
            throw new AssertionError("No \"" + words + "\" in " + selector + " of: " + text("main"), e);
        }
    }

    /** Empty while the page is loading. */
    private String text(String selector) {
        try {
            return browser.findElement(By.cssSelector(selector)).getText().replaceAll("\\s+", " ");
        } catch (WebDriverException loading) {
            return "";
        }
    }
}
