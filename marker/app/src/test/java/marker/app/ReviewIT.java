package marker.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import marker.course.testing.Folders;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;

/** `marker review` on a class that was marked from a folder, with no course and no set-up. */
@Tag("slow")
class ReviewIT {
    private static final String RIGHT = "def double(n):\n    return 2 * n\n";
    private static final String WRONG = "def double(n):\n    return n + 3\n";

    @TempDir
    Path folder;

    @Test
    void whatIsTypedOutlastsAKillAndALecturerChoosesTheFile() throws Exception {
        Path reports = markClass();
        try (StaffBrowser browser = new StaffBrowser();
                ReviewProcess first = new ReviewProcess(reports, 0)) {
            URI link = first.link();
            assertThat(statusLine(link, "marks.example.org")).contains("403");
            assertThat(statusLine(link.resolve("/staff/marking/"), "localhost")).contains("401");
            browser.open(link);
            assertThat(browser.driver.getCurrentUrl()).doesNotContain("token");
            browser.assertSound("assignments");
            browser.toNextPage(() -> browser.press(Keys.ENTER));
            browser.toNextPage(
                    () -> browser.driver.findElement(By.linkText("one-file")).click());
            browser.press("?");
            browser.assertSound("keys");
            browser.press(Keys.ESCAPE, Keys.ENTER);
            browser.awaitText("#trouble", "Design has no mark yet");
            browser.press("/return", Keys.ENTER, "c<script>Before.");
            browser.awaitText("#saved", "Saved as a draft");

            first.kill();
            browser.press(" During.");
            browser.awaitText("#trouble", "no connection");
            try (ReviewProcess second = new ReviewProcess(reports, link.getPort())) {
                assertThat(statusLine(link, "localhost")).as("the old link").contains("401");
                browser.awaitText("#saved", "Saved as a draft");
                browser.driver.navigate().refresh();
                assertThat(browser.text("[data-line='2'] + .at-line")).contains("<script>Before. During.");
                browser.toNextPage(() -> browser.press("3,5", Keys.ENTER));
                chooseTheFileAndImport(browser, link.resolve("/staff/marking/sums/"));
                second.kill();
            }
        }
        // The files may be behind the ledger now, and an export must not be.
        Cli.marker("export", "junit", reports).succeeded();
        assertThat(Files.readString(reports.resolve("marks.csv")))
                .contains("one-file,marked,9.5,10,6,3.5", "two-files,marked,8,10,6,2");
    }

    private void chooseTheFileAndImport(StaffBrowser browser, URI pages) throws IOException {
        browser.open(pages.resolve("student?id=two-files"));
        browser.click("#file option[value='sums_final.py']");
        browser.toNextPage(() -> browser.fill("#file [name=reason]", "The later one." + Keys.ENTER));
        browser.open(pages.resolve("remark"));
        browser.follow("#preview button");
        browser.awaitText("#moves", "the files that count changed; task 1: 0 -> 6");
        browser.toNextPage(() -> browser.fill("#apply [name=reason]", "Another file." + Keys.ENTER));
        browser.awaitText("#moves-title", "What changed");

        browser.open(pages);
        Path table = Files.writeString(folder.resolve("marks.csv"), "student;Design\ntwo-files;20\n");
        browser.fill("#import [type=file]", table.toString());
        browser.click("#import button");
        browser.awaitText(".refusal", "Line 2: The mark of task design must be a number from 0 to 4");
        browser.open(pages);
        Files.writeString(table, "student;Design\ntwo-files;2\n");
        browser.fill("#import [type=file]", table.toString());
        browser.follow("#import button");
        assertThat(browser.text("#message")).isEqualTo("Imported. 1 script changed.");
    }

    private Path markClass() throws IOException {
        Folders.write(folder.resolve("sums/sums.py"), RIGHT);
        Folders.write(folder.resolve("sums/assignment.yaml"), """
                language: python 3
                parts:
                  - file: sums.py
                    tasks:
                      - {title: double, marks: 6, checks: [double(2)]}
                      - {title: Design, id: design, marks: 4, manual: true}
                """);
        Folders.write(folder.resolve("class/one-file/sums.py"), RIGHT);
        Folders.write(folder.resolve("class/two-files/sums.py"), WRONG);
        Folders.write(folder.resolve("class/two-files/sums_final.py"), RIGHT);
        Path reports = folder.resolve("reports");
        assertThat(Cli.marker("mark", folder.resolve("sums"), folder.resolve("class"), "--out", reports)
                        .succeeded()
                        .out())
                .contains("marker review");
        return reports;
    }

    /** By a socket, since Java's client will not send another name as the host. */
    private static String statusLine(URI address, String host) throws IOException {
        try (Socket socket = new Socket(address.getHost(), address.getPort())) {
            socket.getOutputStream()
                    .write(("GET " + address.getPath() + "?" + address.getQuery() + " HTTP/1.1\r\nHost: " + host
                                    + "\r\nConnection: close\r\n\r\n")
                            .getBytes(UTF_8));
            return new String(socket.getInputStream().readAllBytes(), UTF_8)
                    .lines()
                    .findFirst()
                    .orElseThrow();
        }
    }
}
