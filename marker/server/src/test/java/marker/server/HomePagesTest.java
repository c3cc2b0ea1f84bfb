package marker.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.URI;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipInputStream;
import marker.common.BadInputException;
import marker.course.coursefile.Course;
import marker.course.deadline.ActivityLog;
import marker.course.deadline.CourseRun;
import marker.course.git.GitAccess;
import marker.course.git.Mirrors;
import marker.course.github.GitHub;
import marker.course.hosting.RetryPolicy;
import marker.course.ledger.Ledger;
import marker.course.review.Journal;
import marker.course.testing.Folders;
import marker.course.testing.WordMarker;
import marker.server.demo.UploadSender;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class HomePagesTest extends HomeCourse {
    private static final String USER = "X-Remote-User";

    @Test
    void noStudentCanReadOrChangeAnothers() throws Exception {
        rig.scheme("extra", "Only for two");
        Folders.write(rig.folder.resolve("two.csv"), "student\ntwo\n");
        rig.course("late-days: 2", ASSIGNMENT, "extra, uploads: true, roster: two.csv");
        rig.start();
        String theirs = upload("two", "a private word");
        upload("one", "first");
        String borrowed = home("one") + "work/words/uploads/" + commitOf(theirs) + "/";
        for (String path : List.of(
                borrowed,
                borrowed + "files/0",
                "/home/two/",
                "/home/me/",
                "/home/" + rig.link("one").split("/", -1)[2] + "/",
                home("one") + "work/extra/kit.zip")) {
            assertThat(rig.get(path, USER, "two").statusCode()).as(path).isEqualTo(404);
        }
        assertThat(rig.get(borrowed + "state.json").body()).contains("\"none\"");
        assertThat(rig.post(home("one") + "work/extra/uploads", "").statusCode())
                .isEqualTo(404);
        assertThat(rig.post(home("one") + "work/words/late-days?student=two", "days=1&student=two")
                        .statusCode())
                .isEqualTo(303);
        assertThat(rig.text(home("two"))).contains("2 of 2 late days left", "Only for two", "Your receipts (1)");
        assertThat(rig.get(home("one")).body())
                .doesNotContain("Only for two", home("two"), commitOf(theirs), rig.link("two"));
        assertThat(rig.get(rig.link("one")).body()).doesNotContain(home("one"));
    }

    @Test
    void underSignOnAChangeNeedsTheStudentsOwnPage() throws Exception {
        rig.course("late-days: 2\nsign-on: {header: " + USER + ", proxies: [127.0.0.1]}", ASSIGNMENT);
        rig.listen();
        assertThat(rig.get("/home/", USER, "ONE").headers().firstValue("Location"))
                .contains("me/");
        assertThat(rig.get("/home/me/").statusCode()).isEqualTo(404);
        assertThat(rig.get("/home/me/", USER, "two-on-github").statusCode()).isEqualTo(403);
        String page = rig.get("/home/me/", USER, "one@example.org").body();
        assertThat(page).doesNotContain(home("one").split("/", -1)[2]);
        String check = page.replaceFirst("(?s).*/uploads(\\?check=\\w+).*", "$1");
        URI action = rig.server.address().resolve("/home/me/work/words/uploads");
        var files = List.of(file("words.scala", "first"));
        assertThat(UploadSender.send(action, files, USER, "one").statusCode()).isEqualTo(403);
        assertThat(UploadSender.send(URI.create(action + check), files, USER, "two")
                        .statusCode())
                .isEqualTo(403);
        assertThat(rig.post("/home/me/work/words/late-days", "days=1", USER, "one")
                        .statusCode())
                .isEqualTo(403);
        assertThat(receiptOf(UploadSender.send(URI.create(action + check), files, USER, "one")))
                .startsWith("/home/me/");
        assertThat(rig.text(home("one"))).contains("Your receipts (1)", "2 of 2 late days left");
        assertThat(rig.text(home("two"))).contains("None yet");
    }

    @Test
    @Tag("slow")
    void lateDaysMoveTheDeadlineAndWorkThatTheyRescueIsMarkedAgain() throws Exception {
        rig.course("late-days: 3", ASSIGNMENT + ", late-days: 2");
        rig.start();
        String action = home("one") + "work/words/late-days";
        rig.post(action, "days=2");
        rig.post(action, "days=2");
        assertThat(rig.text(home("one")))
                .contains("1 of 3 late days left", "Your deadline 2127-01-21 17:00 UTC With 2 late days");
        assertThat(rig.post(action, "days=4").body()).contains("were not changed");
        assertThat(rig.post(action, "days=x").statusCode()).isEqualTo(409);
        rig.post(action, "days=0");
        assertThat(rig.text(home("one"))).contains("3 of 3 late days left");

        rig.clock.skipTo(DEADLINE.plusSeconds(3600));
        String receipt = upload("one", "second");
        rig.until(() -> rig.asStaff("/staff/").body().contains("Marked as of"));
        awaitFinalMark("one", "0");
        assertThat(rig.post(action, "days=1").statusCode()).isEqualTo(303);
        assertThat(rig.text(receipt)).contains("On time");
        awaitFinalMark("one", "9.5");
        assertThat(rig.post(action, "days=0").statusCode()).isEqualTo(409);
    }

    @Test
    void theBriefAndTheKitCanBeDownloadedAndNothingThatIsForStaff() throws Exception {
        Folders.write(rig.folder.resolve("words/handout/words.scala"), "the template");
        Folders.write(rig.folder.resolve("words/handout/.git/config"), "");
        Folders.write(rig.folder.resolve("words/tests/Hidden.scala"), "");
        Folders.write(rig.folder.resolve("words/brief.md"), "Find <b>two</b> words.");
        Files.createSymbolicLink(rig.folder.resolve("words/handout/link"), rig.folder.resolve("words/assignment.yaml"));
        Files.createSymbolicLink(rig.folder.resolve("innocent"), rig.folder.resolve("words"));
        rig.scheme("later/exam", "Not in the course yet");
        Folders.write(rig.folder.resolve("later/exam/tests/Hidden.scala"), "");
        for (String slip : List.of(
                "kit: later",
                "kit: later/exam/tests",
                "brief: later/exam/assignment.yaml",
                "kit: words",
                "kit: .",
                "kit: innocent",
                "kit: words/tests",
                "brief: words/words.scala",
                "brief: words/assignment.yaml",
                "brief: roster.csv")) {
            rig.course("", ASSIGNMENT + ", " + slip);
            assertThatThrownBy(rig::listen, slip)
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining("for staff only");
        }
        rig.course("", ASSIGNMENT + ", kit: words/handout, brief: words/brief.md");
        rig.listen();
        HttpResponse<String> brief = rig.get(follow(home("one"), "Brief"));
        assertThat(brief.body()).startsWith("Find <b>two</b> words.");
        assertThat(brief.headers().firstValue("Content-Type").orElseThrow()).startsWith("text/plain");
        try (ZipInputStream kit = new ZipInputStream(rig.server
                .address()
                .resolve(follow(home("one"), "Kit (zip)"))
                .toURL()
                .openStream())) {
            assertThat(kit.getNextEntry().getName()).isEqualTo("words/words.scala");
            assertThat(kit.readAllBytes()).asString(UTF_8).isEqualTo("the template");
            assertThat(kit.getNextEntry()).isNull();
        }
    }

    @Test
    void staffGetEveryLinkAndCanReplaceOneThatHasLeaked() throws Exception {
        rig.listen();
        String receipt = upload("one", "first");
        String home = home("one");
        String report = rig.link("one");
        String other = rig.link("two");
        assertThat(rig.get("/staff/home-links.csv").statusCode()).isEqualTo(401);
        assertThat(rig.post("/staff/replace-link", "student=one").statusCode()).isEqualTo(401);
        assertThat(rig.asStaff("/staff/home-links.csv").body())
                .hasLineCount(5)
                .contains("one,,One@example.org," + rig.server.address() + home + "\n");

        assertThat(rig.post("/staff/replace-link", "student=one", "Authorization", "Bearer " + Rig.STAFF_TOKEN)
                        .body())
                .contains(home("one"))
                .doesNotContain(home);
        for (String path : List.of(home, receipt, report)) {
            assertThat(rig.get(path).statusCode()).as(path).isEqualTo(404);
        }
        assertThat(rig.post(home + "work/words/uploads", "").statusCode()).isEqualTo(404);
        assertThat(rig.text(home("one"))).contains("Your receipts (1)");
        assertThat(rig.get(other).statusCode()).isEqualTo(200);
        try (Ledger ledger = Ledger.open(rig.out())) {
            assertThat(Journal.of(ledger.actions().about("one")))
                    .singleElement()
                    .asString()
                    .contains("links", "replaced by ");
            assertThat(ledger.actions().about("two")).isEmpty();
        }
    }

    @Test
    void aStudentWhoseWorkWasDownloadedReachesTheirReleasedReport() throws Exception {
        Folders.write(rig.folder.resolve("download/one/words.scala"), "second");
        Folders.write(rig.folder.resolve("download/two/words.scala"), "first");
        rig.course("", "words, submissions: download");
        rig.start();
        assertThat(rig.text(home("one"))).contains("Not on this page").doesNotContain("Upload");
        assertThat(rig.post(home("one") + "work/words/uploads", "").statusCode())
                .isEqualTo(404);
        Course course = Course.read(rig.folder.resolve("course.yaml"));
        GitHub github = GitHub.connect(rig.github.api(), Map.of(), RetryPolicy.NONE, rig.clock);
        try (Ledger ledger = Ledger.open(rig.out());
                Mirrors mirrors = new Mirrors(CourseRun.mirrorFolder(rig.out()), GitAccess.of(null, Map.of()))) {
            new CourseRun(course, rig.out(), ledger, mirrors, github, new ActivityLog(course.host(), github, Map.of()))
                    .prepare(course.assignments().get(0), new WordMarker())
                    .run(1, true, (row, done, total) -> {});
        }
        assertThat(rig.text(home("one"))).doesNotContain("9.5");

        release();
        assertThat(rig.text(home("one"))).contains("Final mark: 9.5 / 10");
        assertThat(rig.text(follow(home("two"), "Final report")))
                .contains("0.5 / 10")
                .doesNotContain("9.5 / 10");
        assertThat(rig.log).noneMatch(line -> line.contains("WARN"));
    }

    @Test
    void twoPeopleWithOneIdShareNothingAndOneWithTwoIdsHasOneBudget() throws Exception {
        rig.scheme("extra", "The second roster");
        Folders.write(rig.folder.resolve("other.csv"), "student,email\n1001,one@example.org\ntwo,other@example.org\n");
        rig.course(
                "late-days: 2\nsign-on: {header: " + USER + ", proxies: [127.0.0.1]}",
                ASSIGNMENT,
                "extra, uploads: true, roster: other.csv, deadline: 2127-02-01 17:00");
        rig.listen();

        rig.post(home("one") + "work/words/late-days", "days=2");
        rig.post(home("two") + "work/words/late-days", "days=1");

        assertThat(rig.post(home("one") + "work/extra/late-days", "days=1").body())
                .contains("no late days left");
        assertThat(rig.text(home("two")))
                .contains("Words", "1 of 2 late days left")
                .doesNotContain("The second roster");
        assertThat(rig.get("/home/me/", USER, "other@example.org").body())
                .contains("The second roster", "2 of 2 late days left")
                .doesNotContain("Words");
        assertThat(rig.get("/home/me/", USER, "two").statusCode()).isEqualTo(403);
        assertThat(rig.asStaff("/staff/").body()).contains("different addresses in different assignments");
    }

    @Test
    void anAddressJoinsTwoIdsOfOneStudentButNeverTwoRowsOfOneRoster() throws Exception {
        rig.scheme("extra", "The second roster");
        Folders.write(
                rig.folder.resolve("other.csv"),
                "student,email\n1001,one@example.org\n1002,two@example.org\n1003,two@example.org\n");
        rig.course("", ASSIGNMENT, "extra, uploads: true, roster: other.csv");
        rig.listen();
        assertThat(home("1001")).isEqualTo(home("one"));
        assertThat(rig.text(home("one"))).contains("Words", "The second roster");
        assertThat(List.of(home("two"), home("1002"), home("1003"))).doesNotHaveDuplicates();
    }
}
