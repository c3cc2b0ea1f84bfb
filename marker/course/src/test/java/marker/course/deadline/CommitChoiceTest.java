package marker.course.deadline;

import static marker.course.ledger.Push.Source.FETCH;
import static marker.course.ledger.Push.Source.SNAPSHOT;
import static marker.course.ledger.Push.Source.WEBHOOK;
import static marker.course.testing.SampleCourse.NEW_BRANCH;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import marker.course.git.GitAccess;
import marker.course.git.Mirrors;
import marker.course.git.RemoteAddress;
import marker.course.ledger.MarkChange;
import marker.course.testing.SampleCourse;
import marker.course.testing.SampleRepository;
import marker.engine.result.Status;
import org.eclipse.jgit.lib.FileMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommitChoiceTest extends CourseFixture {
    @Test
    void theLastPushInTimeCountsWhateverTheCommitsSay() throws IOException {
        course.github.limitPagesTo(2);
        String onTime = course.push("backdates", IN_TIME, "first");
        String backdated = course.pushDated("backdates", LATE, "2025-03-28T16:30", "first second");
        course.push("backdates", "2025-03-29T09:00", "first second again");
        course.pushDated("wrong-clock", IN_TIME, "2031-01-01T00:00", "second");
        course.push("on-the-dot", "2025-03-28T17:00:00", "second");
        course.push("a-second-late", "2025-03-28T17:00:01", "second");
        course.push("forces", IN_TIME, "first");
        course.forcePush("forces", LATE, EARLY, "second");
        course.repository("empty");

        assertThat(summary().needingStaff()).isEmpty();

        assertThat(course.report("backdates").commit()).isEqualTo(onTime);
        assertThat(course.report("backdates").deadlines().get(0).pushedAt()).isEqualTo("2025-03-28T16:00:00Z");
        assertThat(course.notes("backdates"))
                .contains(
                        "pushed at 2025-03-28 16:00 GMT",
                        backdated.substring(0, 10) + " did not count: it was pushed at 2025-03-28 18:00 GMT");
        assertThat(course.out.resolve("words/marks.csv")).hasContent("""
                student,status,mark,out_of,1,2
                a-second-late,no-submission,0,10,0,0
                backdates,marked,0.5,10,0.5,0
                empty,no-submission,0,10,0,0
                forces,marked,0.5,10,0.5,0
                on-the-dot,marked,9.5,10,0,9.5
                wrong-clock,marked,9.5,10,0,9.5
                """);
    }

    @Test
    void aDeletedRepositoryLosesNothingAndIsNeverAZero() throws IOException {
        course.push("deletes", IN_TIME, "second");
        summary();
        course.push("never-seen", IN_TIME, "second");
        Files.move(course.folder.resolve("class"), course.folder.resolve("gone"));
        course.github.removeRepository("class/deletes");
        Files.move(course.out.resolve("words"), course.folder.resolve("old-reports"));
        summary();

        assertThat(course.outcome("deletes")).isEqualTo("9.5 activity");
        assertThat(course.notes("deletes")).contains("own copy");
        assertThat(course.report("never-seen").status()).isEqualTo(Status.ERROR);
    }

    @Test
    void aCopyFromLongBeforeTheDeadlineIsNotMarkedInPlaceOfAnUnreachableRepository() throws IOException {
        course.write(false, DEADLINE);
        String template = course.commit("a", EARLY, "template");
        course.record("a", FETCH, null, template, EARLY);
        try (Mirrors mirrors = new Mirrors(CourseRun.mirrorFolder(course.out), GitAccess.of(null, Map.of()))) {
            mirrors.of(RemoteAddress.parse("class/a.git", course.folder)).keep(template);
        }
        Files.move(course.folder.resolve("class"), course.folder.resolve("gone"));
        summary();
        assertThat(course.outcome("a")).isEqualTo("error");
    }

    @Test
    void aCommitOutlivesTheMirrorThatWasSetAside() throws IOException {
        course.push("a", IN_TIME, "second");
        summary();
        try (Stream<Path> files = Files.list(CourseRun.mirrorFolder(course.out))) {
            Path mirror = files.filter(Files::isDirectory).findFirst().orElseThrow();
            Files.move(mirror, Path.of(mirror + ".damaged-1"));
        }
        Files.move(course.folder.resolve("class"), course.folder.resolve("gone"));
        assertThat(summary().hasErrors()).isFalse();
        assertThat(course.outcome("a")).isEqualTo("9.5 activity");
    }

    @Test
    void withNoRecordTheCommitsDateIsAFlaggedLastResortUntilGitHubAnswers() throws IOException {
        course.push("a", EARLY, "first");
        course.pushDated("a", LATE, IN_TIME, "second");
        course.push("a", "2025-03-29T09:00", "first second");
        course.github.answerNext(503, "down", Map.of());

        assertThat(summary().warnings()).singleElement().asString().contains("could not be read for `class/a`");
        assertThat(course.outcome("a")).isEqualTo("9.5 commit-date flagged");
        assertThat(course.notes("a")).contains("used instead");

        assertThat(course.mark(marker))
                .singleElement()
                .extracting(MarkChange::why)
                .asString()
                .contains("time of the push is now known");
        assertThat(course.outcome("a")).isEqualTo("0.5 activity");
        int calls = course.github.requests().size();
        summary();
        assertThat(course.github.requests()).hasSize(calls);
    }

    @Test
    void whatWasSeenAfterTheDeadlineBoundsALaterBackdating() throws IOException {
        course.write(false, DEADLINE);
        course.commit("a", EARLY, "first");
        course.commit("all-late", LATE, "second");
        summary();
        course.commit("a", IN_TIME, "second");
        summary();
        assertThat(course.outcome("a")).isEqualTo("0.5 commit-date flagged");
        assertThat(course.outcome("all-late")).isEqualTo("0 commit-date flagged");
        assertThat(course.github.requests()).isEmpty();
    }

    @Test
    void webhooksSettleItUnlessOneMayHaveBeenLost() throws IOException {
        course.write(false, DEADLINE);
        for (String student : List.of("whole", "gap")) {
            String first = course.commit(student, EARLY, "first");
            course.record(student, WEBHOOK, NEW_BRANCH, first, EARLY);
            String backdated = course.commit(student, IN_TIME, "second");
            if (student.equals("whole")) {
                course.record(student, WEBHOOK, first, backdated, LATE);
            }
        }
        course.record("only-late", WEBHOOK, NEW_BRANCH, course.commit("only-late", EARLY, "second"), LATE);
        summary();
        assertThat(course.outcome("whole")).isEqualTo("0.5 webhook");
        assertThat(course.outcome("gap")).isEqualTo("0.5 webhook flagged");
        assertThat(course.outcome("only-late")).isEqualTo("0 none");
    }

    @Test
    void aWebhookThatArrivedLateDoesNotMakeThePushLate() throws IOException {
        String first = course.push("a", EARLY, "first");
        course.record("a", WEBHOOK, first, course.push("a", "2025-03-28T16:59:58", "second"), "2025-03-28T17:02");
        summary();
        assertThat(course.outcome("a")).isEqualTo("9.5 activity");
        assertThat(course.notes("a")).doesNotContain("did not count");
    }

    @ParameterizedTest
    @CsvSource({
        "2025-03-28T17:00:20, 0.5 snapshot",
        "2025-03-28T16:58, 0.5 snapshot flagged",
        "2025-03-27T12:00, 9.5 commit-date flagged",
        "2025-03-28T19:00, 0.5 commit-date flagged"
    })
    void aSnapshotStandsForTheDeadlineOnlyIfTakenAtTheTime(String taken, String outcome) throws IOException {
        course.write(false, DEADLINE);
        course.record("a", SNAPSHOT, null, course.commit("a", EARLY, "first"), taken);
        course.commit("a", IN_TIME, "second");
        summary();
        assertThat(course.outcome("a")).isEqualTo(outcome);
    }

    @Test
    void aCommitSeenBeforeAndAfterIsCertain() throws IOException {
        course.write(false, DEADLINE);
        course.record("a", FETCH, null, course.commit("a", EARLY, "first"), IN_TIME);
        summary();
        assertThat(course.outcome("a")).isEqualTo("0.5 fetch");
    }

    @Test
    void aCommitThatOnlyItsDateRulesOutIsFlagged() throws IOException {
        course.write(false, DEADLINE);
        course.record("a", FETCH, null, course.commit("a", EARLY, "first"), EARLY);
        course.commit("a", LATE, "second");
        summary();
        assertThat(course.outcome("a")).isEqualTo("0.5 fetch flagged");
    }

    @Test
    void aZeroBesideWorkOnAnotherBranchGoesToStaff() throws IOException {
        course.push("a", EARLY, "template");
        course.log(
                "a", "draft", NEW_BRANCH, course.repository("a").commit("draft", "second"), IN_TIME, "branch_creation");
        assertThat(summary().needingStaff())
                .singleElement()
                .satisfies(row ->
                        assertThat(row.staffNotes()).singleElement().asString().contains("pushed to `draft`"));
    }

    @Test
    void aKeptCommitOutlivesARespeltAddress() throws IOException {
        course.push("a", IN_TIME, "second");
        summary();
        Files.move(course.folder.resolve("class"), course.folder.resolve("gone"));
        Files.writeString(course.folder.resolve("roster.csv"), "student,repository\na,class/a\n");
        assertThat(summary().hasErrors()).isFalse();
        assertThat(course.outcome("a")).isEqualTo("9.5 activity");
    }

    @Test
    void aRepositoryThatLeavesTheOrganisationIsStillMarked() throws IOException {
        course.push("words-stays", IN_TIME, "first");
        course.push("words-Deletes", IN_TIME, "second");
        course.write(true, DEADLINE, "organisation: class", "prefix: words");
        summary();
        course.github.removeRepository("class/words-Deletes");
        Files.move(course.repository("words-Deletes").folder(), course.folder.resolve("gone"));

        assertThat(summary().warnings())
                .singleElement()
                .asString()
                .contains("no longer lists the repositories of `Deletes`");
        assertThat(course.out.resolve("words/marks.csv"))
                .content()
                .contains("Deletes,marked,9.5,", "stays,marked,0.5,");
        assertThat(course.notes("Deletes")).contains("own copy");
    }

    @Test
    void aLogThatStartsLateLeavesWhatCameBeforeItToTheDates() throws IOException {
        course.commit("a", EARLY, "first");
        course.pushDated("a", LATE, IN_TIME, "second");
        summary();
        assertThat(course.outcome("a")).isEqualTo("0.5 commit-date flagged");
    }

    @Test
    void aRenamedOrDeletedBranchKeepsItsWorkAndAnotherBranchIsPointedOut() throws IOException {
        String work = course.commit("renames", EARLY, "second");
        course.log("renames", "master", NEW_BRANCH, work, EARLY, "branch_creation");
        course.log("renames", "main", NEW_BRANCH, work, LATE, "branch_creation");
        course.log("deletes", "main", course.push("deletes", EARLY, "second"), NEW_BRANCH, IN_TIME, "branch_deletion");
        course.repository("deletes").deleteBranch("main");
        course.push("strays", EARLY, "first");
        course.log(
                "strays",
                "draft",
                NEW_BRANCH,
                course.repository("strays").commit("draft", "second"),
                IN_TIME,
                "branch_creation");
        summary();
        assertThat(course.outcome("renames")).isEqualTo("9.5 activity flagged");
        assertThat(course.outcome("deletes")).isEqualTo("9.5 activity flagged");
        assertThat(course.outcome("strays")).isEqualTo("0.5 activity");
        assertThat(course.notes("strays")).contains("pushed to `draft`");

        course.write(true, DEADLINE, "branch: draft");
        summary();
        assertThat(course.outcome("strays")).isEqualTo("9.5 activity");
    }

    @Test
    void beforeTheDeadlineOrWithNoneTheNewestWorkCounts() throws IOException {
        course.commit("a", LATE, "second");
        course.write(false, "deadline: 2999-01-01 17:00");
        assertThat(summary().warnings()).singleElement().asString().contains("can still be pushed");
        assertThat(course.outcome("a")).isEqualTo("9.5 fetch");
        assertThat(course.notes("a")).contains("may still change");
        course.write(false);
        summary();
        assertThat(course.outcome("a")).isEqualTo("9.5/10");
    }

    @Test
    void anAssignmentSeesOnlyItsOwnFolder() throws IOException {
        course.repository("both")
                .commit(
                        "main",
                        SampleCourse.time(EARLY),
                        new SampleRepository.Item("CW1/work.scala", FileMode.REGULAR_FILE, "first"),
                        new SampleRepository.Item("cw2/work.scala", FileMode.REGULAR_FILE, "second"));
        course.commit("misplaced", EARLY, "first");
        course.write(false, DEADLINE, "folder: cw1/");
        summary();
        assertThat(course.report("both").mark()).isEqualByComparingTo("0.5");
        assertThat(course.report("misplaced").status()).isEqualTo(Status.NO_SUBMISSION);
        assertThat(course.notes("misplaced")).contains("outside it, and were not marked: `work.scala`");
    }
}
