package marker.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import marker.app.ServedCourse.Pushed;
import marker.course.github.GitHubStandIn;
import marker.course.ledger.Ledger;
import marker.course.testing.Chromium;
import marker.course.testing.Folders;
import marker.engine.result.Mode;
import org.awaitility.Awaitility;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.ResourceLock;
import org.openqa.selenium.By;
import org.openqa.selenium.WebDriver;
import org.openqa.selenium.chrome.ChromeDriver;

class ServeIT {
    @TempDir
    Path folder;

    @Test
    @Tag("slow")
    void aPushGetsAStatusWhoseLinkOpensAReportThatKeepsItselfUpToDate() throws Exception {
        ChromeDriver browser = Chromium.start();
        try (ServedCourse course = ServedCourse.ofDocdiff(folder, 2)) {
            course.start();
            Pushed wrong = course.commit(0, ServedCourse.docdiffSample("integer-division"));
            assertThat(course.deliver(wrong)).isTrue();
            GitHubStandIn.Posted status = course.awaitResult(wrong);
            assertThat(course.github.statuses())
                    .extracting(each -> each.text("state"))
                    .containsExactly("pending", "failure");
            assertThat(status.text("description")).startsWith("3/4 ");

            browser.get(status.text("target_url"));
            assertThat(text(browser, ".score")).isEqualTo("3 / 4");
            assertThat(browser.getPageSource()).contains("Hello, world!").doesNotContain("three-4");

            Pushed right = course.commit(0, ServedCourse.docdiffSample("correct"));
            course.deliver(right);
            assertThat(course.awaitResult(right).text("state")).isEqualTo("success");
            awaitText(browser, ".score", "4 / 4");
            assertThat(browser.findElements(By.tagName("progress")))
                    .extracting(bar -> bar.getDomAttribute("value"))
                    .containsExactly("4", "3");

            browser.get(course.address() + "/");
            browser.findElement(By.name("token"))
                    .sendKeys(Files.readString(course.out().resolve(".marker/server/staff-token")));
            awaitText(browser, "#failures", "Nothing is failing.");
            browser.findElement(By.linkText("Latest feedback")).click();
            awaitText(browser, "h1", "Document similarity");
            browser.findElement(By.linkText("s0")).click();
            awaitText(browser, ".score", "4 / 4");
            assertThat(browser.manage().logs().get("browser").getAll())
                    .noneMatch(entry -> entry.getMessage().contains("Content Security Policy"));

            assertThat(course.stop()).isZero();
            assertThat(course.log()).contains("Stopped.").doesNotContain(GitHubStandIn.TOKEN, "WARN");
        } finally {
            browser.quit();
        }
    }

    @Test
    void anEditedReferenceGetsNoneOfTheOldOnesResultsAndAHiddenTaskCostsNoPush() throws Exception {
        Path scheme = folder.resolve("scheme");
        String solution = "class Work { static int answer() { return %d; } static int secret() { return 0; } }";
        Folders.write(scheme.resolve("Work.java"), solution.formatted(1));
        Folders.write(scheme.resolve("assignment.yaml"), """
                language: java 17
                parts:
                  - file: Work.java
                    tasks:
                      - {title: answer, marks: 1, checks: [answer()]}
                      - {title: secret, marks: 1, checks: [{call: secret(), hidden: true}]}
                """);
        try (ServedCourse course = new ServedCourse(folder, 1, scheme, "Work.java")) {
            course.start();
            String sound = Files.readString(course.courseFile());
            // While the course file is broken, the old scheme stays in force beside the new solution's file.
            Files.writeString(course.courseFile(), sound + "nonsense: true\n");
            Folders.write(scheme.resolve("Work.java"), solution.formatted(2));
            Pushed push = course.commit(0, solution.formatted(2));
            course.deliver(push);
            assertThat(course.awaitResult(push).text("description"))
                    .isEqualTo("0/1 on the visible checks. Look at: answer");

            Files.writeString(course.courseFile(), sound);

            course.until(() -> course.github.statuses().stream()
                    .anyMatch(status -> status.text("state").equals("success")
                            && status.text("description").equals("1/1 on the visible checks")));
        }
    }

    @Test
    @Tag("slow")
    void aKillInMidRushLosesNoAcceptedPushAndNoStudentsLatest() throws Exception {
        int students = 10;
        int rounds = 6;
        // Slow enough that the kill finds pushes which have no result yet.
        String right = Sums.RIGHT.replace(
                "return 2 * n;", "try { Thread.sleep(1000); } catch (InterruptedException e) {} return 2 * n;");
        String wrong = Sums.TRUNCATES;
        List<Pushed> accepted = new CopyOnWriteArrayList<>();
        Map<Integer, Pushed> latest = new ConcurrentHashMap<>();
        AtomicInteger answered = new AtomicInteger();
        ExecutorService threads = Executors.newFixedThreadPool(students);
        try (ServedCourse course = ServedCourse.ofSums(folder, students)) {
            course.start();
            List<Future<?>> rush = new ArrayList<>();
            for (int i = 0; i < students; i++) {
                int student = i;
                rush.add(threads.submit(() -> {
                    // Half of them stop early, so that their latest push is one that the first server accepted.
                    int last = student % 2 == 0 ? rounds : 2;
                    for (int round = 1; round <= last; round++) {
                        Pushed push =
                                course.commit(student, (round == last ? right : wrong) + "// " + student + " " + round);
                        latest.put(student, push);
                        if (course.deliver(push) && accepted.add(push) && answered.incrementAndGet() == 25) {
                            course.kill();
                        }
                    }
                    return null;
                }));
            }
            for (Future<?> student : rush) {
                student.get();
            }
            assertThat(accepted).hasSizeBetween(25, 39);
            assertThat(latest.values())
                    .anyMatch(push ->
                            accepted.contains(push) && course.result(push).isEmpty());

            course.start();
            for (Pushed push : latest.values()) {
                assertThat(course.awaitResult(push).text("state")).isEqualTo("success");
            }
            try (Ledger ledger = Ledger.open(course.out())) {
                assertThat(accepted).allMatch(push -> course.isOnRecord(push, ledger));
                latest.forEach((student, push) -> assertThat(ledger.results()
                                .latest("sums", "s" + student, Mode.FEEDBACK)
                                .orElseThrow()
                                .report()
                                .commit())
                        .isEqualTo(push.commit()));
            }
            assertThat(course.github.refusals()).isEmpty();
        } finally {
            threads.shutdownNow();
        }
    }

    @Test
    @Tag("slow")
    void anEndlessLoopHoldsUpNeitherAnotherStudentNorItsOwnFix() throws Exception {
        String right = Sums.RIGHT;
        try (ServedCourse course = ServedCourse.ofSums(folder, 2)) {
            course.start("--jobs", 1, "--time-limit", "30m");
            Pushed loop = course.commit(0, right.replace("return 2 * n;", "while (true) {}"));
            course.deliver(loop);
            course.until(() -> course.get("/health").contains("\"running\":1"));
            Pushed other = course.commit(1, right);
            course.deliver(other);
            assertThat(course.awaitResult(other).text("state")).isEqualTo("success");

            Pushed fix = course.commit(0, right + "// fixed");
            course.deliver(fix);
            assertThat(course.awaitResult(fix).text("state")).isEqualTo("success");
            assertThat(course.result(loop)).isEmpty();
            assertThat(course.log()).doesNotContain("WARN");
        }
    }

    @Test
    @Tag("slow")
    @ResourceLock(WorkersIT.BROKER)
    void withABrokerAWorkerDoesTheMarking() throws Exception {
        String node = System.getenv("MARKER_TEST_RABBITMQ");
        assumeTrue(node != null || System.getenv("CI") != null, "source .ci/services first");
        String url = Files.readString(Path.of(node, "url")).strip();
        Path log = folder.resolve("worker.log");
        Process worker = Cli.builder(folder, Cli.ROOT.resolve("bin/marker"), "worker", "--jobs", 1, "--broker", url)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try (ServedCourse course = ServedCourse.ofDocdiff(folder, 1)) {
            course.start("--broker", url);
            Pushed push = course.commit(0, ServedCourse.docdiffSample("integer-division"));
            course.deliver(push);
            assertThat(course.awaitResult(push).text("description")).startsWith("3/4 ");
            // The first was the reference, to warm it up.
            course.until(() -> Files.readString(log)
                            .lines()
                            .filter(line -> line.contains("docdiff, marked"))
                            .count()
                    == 2);
            assertThat(course.stop()).isZero();
            assertThat(course.log()).doesNotContain(url);
        } finally {
            worker.destroy();
            worker.waitFor();
        }
    }

    @Test
    void theDemonstrationMarksTwoPushesAndThenEachSave() throws Exception {
        Path log = folder.resolve("log");
        Process demo = Cli.builder(folder, Cli.ROOT.resolve("bin/marker"), "demo", "--out", "demo")
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            Awaitility.await()
                    .atMost(Duration.ofMinutes(10))
                    .until(() -> !demo.isAlive() || Files.readString(log).contains("Ctrl-C"));
            assertThat(Files.readString(log))
                    .containsSubsequence(
                            "1/3  look at: mean, largest",
                            "2/3  look at: largest",
                            "but there is word.scala",
                            "0/1  look at: count",
                            "/home/",
                            "report.html");
            Path work = folder.resolve("demo/working-copy/lists.scala");
            Files.writeString(work, Files.readString(work).replace("Some(xs.max)", "xs.maxOption"));
            Awaitility.await()
                    .atMost(Duration.ofMinutes(2))
                    .until(() -> Files.readString(log).contains("3/3"));
        } finally {
            demo.destroy();
        }
        assertThat(demo.waitFor()).isZero();
    }

    private static String text(WebDriver browser, String selector) {
        return browser.findElement(By.cssSelector(selector)).getText().replaceAll("\\s+", " ");
    }

    private static void awaitText(WebDriver browser, String selector, String expected) {
        Awaitility.await()
                .atMost(Duration.ofMinutes(1))
                .ignoreExceptions()
                .untilAsserted(() -> assertThat(text(browser, selector)).isEqualTo(expected));
    }
}
