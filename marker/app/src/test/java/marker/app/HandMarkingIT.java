package marker.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import marker.course.testing.Folders;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;

/** One class, from its checks to its gradebook, through `marker serve` and Chromium. */
@Tag("slow")
class HandMarkingIT {
    private static final String TOKEN = "the-token-of-the-staff";
    private static final String HOSTILE = "Use / here, <b>not</b> //.";
    private static final String OUTSIDE_THE_BRIEF = ", {call: 'double(\"ab\")', hidden: true}";
    private static final String RIGHT =
            "def double(n):\n    return 2 * n\n\n\ndef mean(a, b):\n    return (a + b) / 2\n";
    private static final String TRIPLE = "def triple(n):\n    return 3 * n\n";

    /**
     * Worked out beforehand. Sums is out of 4 + 6 + 10 and weighs 60, and the quiz is out of 5 and weighs 40.
     *
     * <pre>
     *          double           mean            design                            sums  quiz
     * k24001   4                6               10                                20    5     60   + 40
     * k24002   4                3 as a group    6 - 2, once the rubric changes    11    5     33   + 40
     * k24003   4                3 as a group    6 - 0.5 from the bank             12.5  0     37.5 + 0
     * k24004   4 once corrected 6               4, settled between 2 and 6        14    5     42   + 40
     * k24005   4                6               10, from 9 on appeal              20    0     60   + 0
     * k24006   no submission                                                      0     5     0    + 40
     * </pre>
     */
    private static final String GRADEBOOK = """
            student,sums,quiz,total
            k24001,20,5,100
            k24002,11,5,73
            k24003,12.5,0,37.5
            k24004,14,5,82
            k24005,20,0,60
            k24006,0,5,40
            """;

    @TempDir
    Path folder;

    private ServerProcess server;
    private StaffBrowser browser;

    @Test
    void aClassGoesFromItsChecksToAWeightedGradebook() throws Exception {
        writeCourse();
        assertThat(Cli.marker("mark", folder.resolve("course.yaml")).succeeded().out())
                .contains("5 awaiting marking");
        assertThat(read("sums/marks.csv"))
                .contains("k24001,awaiting-marking,,20,4,6,\n", "k24006,no-submission,0,20,0,0,0\n");
        assertThat(read("gradebook.csv")).contains("k24001,,5,\n");
        try (ServerProcess started = new ServerProcess(folder);
                StaffBrowser opened = new StaffBrowser()) {
            server = started;
            browser = opened;
            server.startWith(Map.of("MARKER_STAFF_TOKEN", TOKEN));
            server.port = server.address().getPort();
            browser.signIn(server.address(), TOKEN);
            List<String> markers = List.of(addMarker("marker-a"), addMarker("marker-b"));
            share();
            for (String token : markers) {
                browser.signIn(server.address(), token);
                markEveryScript();
            }
            browser.signIn(server.address(), TOKEN);
            commentOnTheGroup();
            settle();
            changeTheRubric();
            release();
            appeal();
            correctTheScheme();

            server.kill();
            server.startWith(Map.of("MARKER_STAFF_TOKEN", TOKEN));
            browser.open(server.address() + "/staff/final/gradebook.html");
            assertThat(browser.texts("#gradebook tbody td:first-of-type"))
                    .containsExactly("100", "73", "37.5", "82", "60", "40");
            browser.assertSound("gradebook");
            server.until(() -> read("gradebook.csv").equals(GRADEBOOK));
            openReportOf("k24003");
            assertThat(browser.text("main"))
                    .contains("12.5", HOSTILE, "Name this better.", "−0.5")
                    .doesNotContain("marker-a", "marker-b");
            browser.assertSound("report");
        }
        Cli.marker("mark", folder.resolve("course.yaml")).succeeded();
        assertThat(read("gradebook.csv")).isEqualTo(GRADEBOOK);
        assertThat(Cli.marker("history", folder.resolve("course.yaml"), "k24004")
                        .out())
                .contains(
                        "first marking",
                        "second marking",
                        "by marker-a",
                        "by marker-b",
                        "settled (task design: 4) by staff token: Between the two.");
    }

    private String addMarker(String name) throws IOException {
        browser.open(server.address() + "/staff/people");
        browser.toNextPage(() -> browser.fill("#add [name=name]", name + Keys.ENTER));
        browser.assertSound("people");
        return browser.text("#message").replaceFirst(".*: ", "");
    }

    private void share() throws IOException {
        open("sharing");
        browser.click("#settings [name=anonymous]");
        browser.follow("#settings button");
        for (String form : List.of("#share", "#sample")) {
            browser.click(form + " [value=marker-a]");
            browser.click(form + " [value=marker-b]");
            if (form.equals("#sample")) {
                browser.fill("[name=percent]", "100");
            }
            browser.follow(form + " button");
        }
        assertThat(browser.text("#message")).isEqualTo("The sample has 5 scripts.");
        browser.assertSound("sharing");
    }

    /** By keys alone. Each script says in a comment what it deserves, since its student is hidden. */
    private void markEveryScript() throws IOException {
        open("");
        browser.assertSound("scripts");
        browser.toNextPage(() -> browser.press(Keys.ENTER));
        while (browser.has("#marking")) {
            assertThat(browser.driver.getPageSource()).doesNotContain("k2400");
            assertThat(browser.texts("#marks output"))
                    .as("the other marker's mark")
                    .containsExactly("–");
            assertThat(browser.has(".here[data-line='1']"))
                    .as("the cursor, also where a check quotes a line")
                    .isTrue();
            boolean isSecond = browser.text("#marking header").contains("Second marking");
            switch (browser.text("#code [data-line]").replaceFirst("(?s).*# (\\w+).*", "$1")) {
                case "clear" -> browser.press("1");
                case "numbers" -> browser.press("21");
                case "tangled" -> browser.press(isSecond ? "2" : "3");
                case "nearly" -> browser.press("m9", Keys.ESCAPE, "tNearly clear.", Keys.ESCAPE);
                default -> commentFromTheBank();
            }
            browser.toNextPage(() -> browser.press(Keys.ENTER));
        }
        assertThat(browser.text("#progress")).contains("5 of 5");
    }

    /** The first marker puts the comment in the bank, and the second finds it there. */
    private void commentFromTheBank() throws IOException {
        browser.press("2jcName this");
        if (browser.has("#suggestions li")) {
            browser.assertSound("script");
            browser.press(Keys.DOWN, Keys.ENTER);
        } else {
            browser.press(" better.", Keys.TAB, "0.5", Keys.ESCAPE);
        }
        browser.awaitText("#marks output", "5.5");
    }

    private void commentOnTheGroup() throws IOException {
        open("groups");
        browser.assertSound("groups");
        browser.toNextPage(
                () -> browser.driver.findElement(By.linkText("2 scripts")).click());
        assertThat(browser.texts(".file")).hasSize(2).allMatch(code -> code.contains("// 2"));
        browser.press("c", HOSTILE, Keys.TAB, "3");
        browser.click("[name=feedback]");
        browser.driver.navigate().refresh();
        assertThat(browser.has("[name=feedback]:checked"))
                .as("the box, after a reload")
                .isFalse();
        browser.press("m");
        browser.assertSound("group");
        browser.toNextPage(() -> browser.press(Keys.ENTER));
    }

    private void settle() throws IOException {
        open("release");
        assertThat(browser.text("main")).contains("not finished for 1 student");
        browser.assertSound("release");
        open("moderation");
        assertThat(browser.texts("#sample .tag")).containsExactly("To settle", "Agreed", "Agreed", "Agreed", "Agreed");
        browser.assertSound("moderation");
        browser.follow("#sample a");
        browser.fill("[name=mark-design]", "9");
        browser.click("[value=second]");
        assertThat(browser.driver.findElement(By.name("mark-design")).getDomProperty("value"))
                .isEmpty();
        browser.fill("[name=mark-design]", "4");
        browser.fill("[name=reason]", "Between the two.");
        browser.assertSound("settle");
        browser.follow("#settle button");
    }

    private void changeTheRubric() throws IOException {
        open("bank");
        browser.assertSound("bank");
        browser.toNextPage(() -> browser.fill("form:has([value='Magic numbers']) [name=marks]", "2" + Keys.ENTER));
    }

    private void release() throws IOException {
        open("student?id=k24001");
        browser.assertSound("decisions");
        browser.toNextPage(() -> browser.fill("#hold [name=reason]", "A case is open." + Keys.ENTER));
        open("release");
        browser.follow("#release button");
        assertThat(browser.text("#message")).contains("released for 5 students");
        browser.open(homeOf("k24001"));
        assertThat(browser.text("main")).doesNotContain("20 / 20", "A case is open.");
        open("student?id=k24001");
        browser.toNextPage(() -> browser.fill("#hold [name=reason]", "It is closed." + Keys.ENTER));
        browser.open(homeOf("k24001"));
        assertThat(browser.text("main")).contains("20 / 20");
    }

    private void appeal() throws IOException {
        openReportOf("k24005");
        browser.click("#appeals option[value=design]");
        browser.fill("#appeals textarea", "It is <i>clear</i>.");
        browser.follow("#appeals button");
        open("appeals");
        assertThat(browser.text("blockquote")).isEqualTo("It is <i>clear</i>.");
        browser.fill(".appeal [name=text]", "So it is.");
        browser.fill(".appeal [name=mark]", "10");
        browser.assertSound("appeals");
        browser.follow(".appeal button");
        openReportOf("k24005");
        assertThat(browser.text("#appeals .answer")).contains("So it is.");
        assertThat(browser.text("#changed")).contains("from 19 / 20 to 20 / 20");
    }

    private void correctTheScheme() throws Exception {
        Path scheme = folder.resolve("sums/assignment.yaml");
        Files.writeString(scheme, Files.readString(scheme).replace(OUTSIDE_THE_BRIEF, ""));
        server.until(() -> server.log().contains("now uses the edited course"));
        open("remark");
        browser.follow("#preview button");
        browser.awaitText("#moves-title", "What would change");
        assertThat(browser.texts("#moves tbody tr"))
                .singleElement()
                .asString()
                .contains("10/20", "14/20", "task 1: 0 -> 4");
        browser.assertSound("remark");
        assertThat(read("sums/marks.csv")).doesNotContain("k24004,marked,14");
        browser.toNextPage(() -> browser.fill("#apply [name=reason]", "The brief says numbers." + Keys.ENTER));
        browser.awaitText("#moves-title", "What changed");
        open("record");
        assertThat(browser.text("#history"))
                .contains("marked again by staff token: The brief says numbers.", "released by staff token");
        browser.assertSound("record");
    }

    private void open(String page) {
        browser.open(server.address() + "/staff/marking/sums/" + page);
    }

    private void openReportOf(String student) throws IOException {
        browser.open(homeOf(student));
        browser.follow("a[href*='/report.html']");
    }

    private String homeOf(String student) throws IOException {
        var connection =
                server.address().resolve("/staff/home-links.csv").toURL().openConnection();
        connection.setRequestProperty("Authorization", "Bearer " + TOKEN);
        try (InputStream in = connection.getInputStream()) {
            return new String(in.readAllBytes(), UTF_8)
                    .lines()
                    .filter(row -> row.startsWith(student))
                    .findFirst()
                    .orElseThrow()
                    .replaceFirst(".*,", "");
        }
    }

    private String read(String file) throws IOException {
        return Files.readString(folder.resolve("out").resolve(file));
    }

    private void writeCourse() throws IOException {
        Folders.write(folder.resolve("course.yaml"), """
                roster: roster.csv
                timezone: UTC
                out: out
                appeals: 7 days
                assignments:
                  - {path: sums, submissions: class, weight: 60}
                  - {path: quiz, submissions: quizzes, weight: 40}
                """);
        Folders.write(folder.resolve("roster.csv"), "student\nk24001\nk24002\nk24003\nk24004\nk24005\nk24006\n");
        Folders.write(folder.resolve("sums/sums.py"), RIGHT);
        Folders.write(folder.resolve("sums/assignment.yaml"), """
                title: Sums
                language: python 3
                parts:
                  - file: sums.py
                    tasks:
                      - {title: double, marks: 4, checks: [double(2)%s]}
                      - {title: mean, marks: 6, checks: ['mean(1, 2)']}
                      - title: Design
                        id: design
                        marks: 10
                        manual: true
                        rubric:
                          - {title: Clear, marks: 10}
                          - {title: Fair, marks: 6}
                          - {title: Tangled, marks: 2}
                          - {title: Magic numbers, deduct: 1}
                """.formatted(OUTSIDE_THE_BRIEF));
        Folders.write(folder.resolve("quiz/quiz.py"), TRIPLE);
        Folders.write(
                folder.resolve("quiz/assignment.yaml"),
                "language: python 3\nparts: [{file: quiz.py, tasks: [{title: triple, marks: 5, checks: [triple(2)]}]}]\n");
        String truncates = RIGHT.replace("/ 2", "// 2");
        Map<String, String> work = Map.of(
                "k24001", "# clear\n" + RIGHT,
                "k24002", "# numbers\n" + truncates,
                "k24003", "# names\n" + truncates,
                "k24004", "# tangled\n" + RIGHT.replace("2 * n", "2 * int(n)"),
                "k24005", "# nearly\n" + RIGHT);
        for (int i = 1; i <= 6; i++) {
            String student = "k2400" + i;
            if (work.containsKey(student)) {
                Folders.write(
                        folder.resolve("class/" + student + "/sums.py"), work.get(student) + "# By " + student + ".\n");
            }
            Folders.write(
                    folder.resolve("quizzes/" + student + "/quiz.py"),
                    i == 3 || i == 5 ? TRIPLE.replace("3", "4") : TRIPLE);
        }
    }
}
