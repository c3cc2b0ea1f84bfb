package marker.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import jakarta.mail.Session;
import jakarta.mail.internet.MimeMessage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import marker.app.UploadingCourse.Received;
import marker.common.Threads;
import marker.course.ledger.Ledger;
import marker.course.testing.Accessibility;
import marker.course.testing.Chromium;
import marker.course.testing.Extras;
import marker.course.testing.Folders;
import org.awaitility.Awaitility;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.chrome.ChromeDriver;
import org.subethamail.smtp.server.SMTPServer;

@Tag("slow")
class UploadIT {
    @TempDir
    Path folder;

    private ChromeDriver browser;

    @BeforeEach
    void needsPython() {
        Extras.require("python3");
    }

    @Test
    void aStudentGoesFromAnEMailedLinkThroughAnUploadAndALateOneToAReleasedMark() throws Exception {
        BlockingQueue<byte[]> inbox = new LinkedBlockingQueue<>();
        SMTPServer mail = SMTPServer.port(0)
                .bindAddress(InetAddress.getLoopbackAddress())
                .hostName("localhost")
                .insertReceivedHeaders(false)
                .messageHandler((context, from, to, data) -> inbox.add(data))
                .build();
        browser = Chromium.start();
        mail.start();
        try (UploadingCourse course = new UploadingCourse(folder, 2)) {
            String settings = "late: {per-day: 10%, days: 1}\nappeals: 7 days\nmail: {host: 127.0.0.1, port: "
                    + mail.getPortAllocated() + ", security: none, from: staff@example.org}";
            course.set(settings + "\nlate-days: 2", "2127-01-19 17:00");
            course.start();
            browser.get(course.address() + "/home");
            browser.findElement(By.name("email")).sendKeys("s0@example.org\n");
            await("[role=status]", "its link is on the way");
            look("ask");
            String text = new MimeMessage((Session) null, new ByteArrayInputStream(inbox.poll(1, TimeUnit.MINUTES)))
                    .getContent()
                    .toString();
            String home = text.lines()
                    .filter(line -> line.startsWith("http"))
                    .findFirst()
                    .orElseThrow();
            browser.get(home);
            spendALateDayAndTakeItBack();
            uploadInTime(home);

            Instant deadline = Instant.now().truncatedTo(ChronoUnit.SECONDS).plusSeconds(1);
            course.set(settings, deadline.toString());
            course.until(() -> course.log().contains("Final marks of sums"));
            uploadLate(home);

            Cli.marker("mark", course.courseFile(), "--out", course.out()).succeeded();
            browser.get(home);
            assertThat(browser.getPageSource()).doesNotContain("Final mark");
            Cli.inThisJvm("release", course.courseFile(), "--out", course.out(), "--force")
                    .succeeded();
            browser.get(home);
            await(".final-mark", "9 / 10");
            look("released");
            browser.findElement(By.linkText("Final report")).click();
            await(".score", "9 / 10");
            await("main", "The work was 1 day late");
            assertThat(browser.findElement(By.tagName("main")).getText())
                    .doesNotContainIgnoringCase("push")
                    .doesNotContain("GitHub");
            appealWhileThePageChanges(course);
            assertThat(browser.manage().logs().get("browser").getAll())
                    .noneMatch(entry -> entry.getMessage().matches("(?s).*(Content Security Policy|Uncaught).*"));
            assertThat(course.log()).doesNotContain("WARN", URI.create(home).getPath());
        } finally {
            browser.quit();
            mail.stop();
        }
    }

    @Test
    void afterAKillInMidRushEveryReceiptHasItsWorkAndGetsFeedback() throws Exception {
        int students = 8;
        List<Received> receipts = new CopyOnWriteArrayList<>();
        try (UploadingCourse course = new UploadingCourse(folder, students)) {
            course.start();
            course.fetchLinks();
            Threads.map(IntStream.range(0, students).boxed().toList(), students, student -> {
                try {
                    for (int round = 0; round < 20; round++) {
                        course.upload(student, UploadingCourse.RIGHT + "# " + student + " " + round)
                                .ifPresent(receipts::add);
                        if (receipts.size() >= 40) {
                            course.kill();
                        }
                    }
                } catch (InterruptedException e) {
                    throw Threads.interrupted(e);
                }
                return student;
            });
            assertThat(receipts).hasSizeBetween(40, 40 + students);

            course.start();
            try (Ledger ledger = Ledger.open(course.out())) {
                assertThat(receipts).allMatch(upload -> course.holds(upload, ledger));
            }
            for (Received upload : receipts) {
                course.until(() -> course.get(upload.receipt().replaceFirst("work/.*", ""))
                        .contains("10 / 10 on the visible checks"));
            }
            for (int student = 0; student < students; student++) {
                assertThat(course.upload(student, UploadingCourse.TRUNCATES)).isPresent();
            }
            Cli.inThisJvm("mark", course.courseFile(), "--out", course.out()).succeeded();
            assertThat(Cli.inThisJvm("similarity", course.courseFile(), "--out", course.out())
                            .succeeded()
                            .out())
                    .contains(students + " submissions");
            assertThat(course.log()).doesNotContain("WARN");
        }
    }

    private void spendALateDayAndTakeItBack() {
        for (int days : List.of(1, 0)) {
            browser.findElement(By.cssSelector("option[value='" + days + "']")).click();
            browser.findElement(By.cssSelector(".late-days button")).click();
            await("#late-days", (2 - days) + " of 2 late days left");
            await(".facts", "2127-01-" + (19 + days) + " 17:00");
        }
    }

    private void uploadInTime(String home) throws IOException {
        Files.write(folder.resolve("video"), new byte[21 << 20]);
        upload("[multiple]", folder.resolve("video"));
        await("[role=alert]", "Nothing was handed in. This is more than 20 MB");
        browser.executeCdpCommand("Emulation.setScriptExecutionDisabled", Map.of("value", true));
        browser.get(home);
        upload("[multiple]", folder.resolve("video"));
        await("#problem", "This is more than 20 MB");
        browser.findElement(By.linkText("Back to your home page")).click();
        upload("[multiple]", Files.writeString(folder.resolve("summs.py"), UploadingCourse.TRUNCATES));
        await(".file-warning", "There is no sums.py, but there is summs.py");
        browser.executeCdpCommand("Emulation.setScriptExecutionDisabled", Map.of("value", false));

        browser.get(home);
        Folders.write(folder.resolve("my work/sums.py"), UploadingCourse.TRUNCATES);
        Folders.write(folder.resolve("my work/notes/é.txt"), "A note.");
        Files.move(
                folder.resolve("video"),
                Files.createDirectories(folder.resolve("my work/.venv")).resolve("library"));
        upload("[webkitdirectory]", folder.resolve("my work"));
        await("#receipt", "On time");
        await("#files", "notes/é.txt");
        await("#receipt", "4 / 10 on the visible checks");
        look("receipt");
        browser.findElement(By.linkText("See the feedback")).click();
        await(".score", "4 / 10");
        assertThat(browser.getPageSource()).doesNotContain("7311");
        browser.get(home);
        browser.findElement(By.tagName("summary")).click();
        look("home");
    }

    private void uploadLate(String home) throws IOException {
        browser.get(home);
        await("form.upload", "If you upload now: 1 day late");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(folder.resolve("work.zip")))) {
            zip.putNextEntry(new ZipEntry("coursework/sums.py"));
            zip.write(UploadingCourse.RIGHT.getBytes(UTF_8));
        }
        upload("[multiple]", folder.resolve("work.zip"));
        await("#receipt", "1 day late");
        await("#receipt", "10 / 10 on the visible checks");
    }

    private void appealWhileThePageChanges(UploadingCourse course) throws IOException {
        browser.findElement(By.cssSelector("#appeals option[value='2']")).click();
        browser.findElement(By.name("text")).sendKeys("Please look again.");
        Cli.inThisJvm(
                        "override",
                        course.courseFile(),
                        "s0",
                        "--out",
                        course.out(),
                        "--mark",
                        "9.5",
                        "--reason",
                        "An illness.")
                .succeeded();
        await("#live", "This page has changed");
        browser.findElement(By.cssSelector("#appeals button")).click();
        await("#appeals article", "Please look again. Waiting for an answer");
        await(".score", "9.5 / 10");
        look("appeal");
    }

    private void upload(String input, Path chosen) {
        browser.findElement(By.cssSelector(input)).sendKeys(chosen.toString());
        Awaitility.await()
                .until(() -> !browser.findElement(By.cssSelector(input))
                        .getDomProperty("value")
                        .isEmpty());
        browser.findElement(By.cssSelector("form.upload button")).click();
    }

    /** A picture of each page is left in the build's folder. */
    private void look(String name) throws IOException {
        for (int width : List.of(Chromium.PHONE, Chromium.DESKTOP)) {
            Chromium.screen(browser, width, width == Chromium.PHONE ? "dark" : "light");
            assertThat(Accessibility.faults(browser)).as(name).isEmpty();
            assertThat(browser.executeScript("return document.documentElement.scrollWidth <= " + width))
                    .as(name)
                    .isEqualTo(true);
            Files.write(
                    Path.of("target", "home-" + name + "-" + width + ".png"),
                    browser.getScreenshotAs(OutputType.BYTES));
        }
    }

    private void await(String selector, String text) {
        Awaitility.await()
                .atMost(Duration.ofMinutes(1))
                .ignoreExceptions()
                .untilAsserted(() -> assertThat(browser.findElement(By.cssSelector(selector))
                                .getText()
                                .replaceAll("\\s+", " "))
                        .contains(text));
    }
}
