package marker.course.deadline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.ZoneOffset;
import java.util.List;
import marker.common.BadInputException;
import marker.course.action.Author;
import marker.course.coursefile.Course;
import marker.course.coursefile.CourseAssignment;
import marker.course.ledger.Ledger;
import marker.course.ledger.Push;
import marker.course.testing.Folders;
import marker.course.testing.SampleCourse;
import marker.engine.result.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LatenessTest extends CourseFixture {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            grace: 5m                                 | 2025-03-28T17:05:00 | 10   | 0
            grace: 5m                                 | 2025-03-28T17:05:01 | 0.5  | 0
            late: {per-day: 10%}                      | 2025-03-28T17:00:01 | 9    | 1
            late: {per-day: 10%}                      | 2025-03-30T17:00:00 | 8    | 2
            late: {per-day: 10%}                      | 2025-03-30T17:30:00 | 7    | 3
            late: {per-day: 10%}                      | 2025-06-01T12:00:00 | 0.5  | 0
            late: {per-day: 0.25 marks, days: 2}      | 2025-03-30T12:00:00 | 9.5  | 2
            late: {per-day: 0.25 marks, days: 2}      | 2025-03-31T12:00:00 | 0.5  | 0
            late: {cap: 40%}                          | 2025-04-07T12:00:00 | 4    | 10
            late: {cap: 40%, per-day: 35%}            | 2025-03-30T12:00:00 | 3    | 2
            late: {per-day: 98%}                      | 2025-03-29T12:00:00 | 0.5  | 0
            late: {per-day: 98%, counts: latest}      | 2025-03-29T12:00:00 | 0.2  | 1
            """)
    void lateWorkEarnsWhatThePolicySays(String policy, String pushed, BigDecimal mark, int daysLate)
            throws IOException {
        course.write(true, DEADLINE, policy);
        course.push("a", IN_TIME, "first");
        course.pushDated("a", pushed, IN_TIME, "first second");
        summary();
        assertThat(course.report("a").mark()).isEqualByComparingTo(mark);
        assertThat(course.report("a").deadlines().get(0).daysLate()).isEqualTo(daysLate);
    }

    @Test
    void theBetterOfTheOnTimeMarkAndTheCappedLateOneCounts() throws IOException {
        course.write(true, DEADLINE, "late: {cap: 40%, days: 7}");
        String good = course.push("polishes", IN_TIME, "second");
        course.push("polishes", LATE, "first second");
        course.push("only-late", LATE, "second");
        course.push("late-and-wrong", LATE, "nothing right");
        summary();
        assertThat(course.report("polishes").commit()).isEqualTo(good);
        assertThat(course.notes("polishes"))
                .contains("with a cap of 40% of the maximum the later work does not give a higher mark");
        assertThat(course.report("late-and-wrong").status()).isEqualTo(Status.MARKED);
        assertThat(course.out.resolve("words/students/only-late/report.json"))
                .content()
                .contains("\"mark\": 4,", "\"rawMark\": 9.5,", "\"penalty\": 5.5,");
        assertThat(course.out.resolve("words/students/only-late/report.html"))
                .content()
                .contains("the late penalty is 5.5");
    }

    @Test
    void cappedLateWorkIsNotLostByBreakingItOnALaterDay() throws IOException {
        course.write(true, DEADLINE, "late: {cap: 40%}");
        course.push("a", IN_TIME, "first");
        String good = course.push("a", LATE, "second");
        course.push("a", "2025-09-01T09:00", "cleared for next term");
        summary();
        assertThat(course.report("a").commit()).isEqualTo(good);
        assertThat(course.outcome("a")).isEqualTo("4 activity");
    }

    @Test
    void aLatePushWhoseWebhookWasLostIsFlagged() throws IOException {
        course.write(false, DEADLINE, "late: {per-day: 10%, days: 3}");
        course.record("a", Push.Source.WEBHOOK, SampleCourse.NEW_BRANCH, course.commit("a", EARLY, "first"), EARLY);
        course.commit("a", LATE, "first second");
        summary();
        assertThat(course.outcome("a")).isEqualTo("0.5 webhook flagged");
        assertThat(course.notes("a")).contains("not certain which commit had been pushed by the end of late day 1");
    }

    @Test
    void aDeletedRepositoryThatMissedTheFirstDeadlineIsStillMarked() throws IOException {
        course.write(true, DEADLINE, "task-deadlines: [{tasks: 1, deadline: 2025-03-27 12:00}]");
        course.push("a", IN_TIME, "first second");
        summary();
        Files.move(course.folder.resolve("class"), course.folder.resolve("gone"));
        assertThat(summary().hasErrors()).isFalse();
        assertThat(course.report("a").mark()).isEqualByComparingTo("9.5");
    }

    @ParameterizedTest
    @ValueSource(strings = {"best", "latest"})
    void aLaterPushThatGainsNothingCostsNothing(String counts) throws IOException {
        course.write(true, DEADLINE, "late: {per-day: 10% of the mark, counts: " + counts + "}");
        course.push("a", LATE, "second");
        course.push("a", "2025-04-01T09:00", "second, tidied");
        summary();
        assertThat(course.report("a").mark()).isEqualByComparingTo("8.55");
    }

    @Test
    void eachGroupOfTasksIsMarkedAtItsOwnDeadline() throws IOException {
        course.write(
                true, DEADLINE, "task-deadlines: [{tasks: 1, deadline: 2025-03-27 12:00}]", "extensions: more.csv");
        Folders.write(course.folder.resolve("more.csv"), "student,task,days\nextended,1,2\n");
        for (String student : List.of("extended", "misses-the-first")) {
            course.push(student, EARLY, "nothing yet");
            course.push(student, IN_TIME, "first second");
        }
        course.push("breaks-the-first", EARLY, "first");
        String last = course.push("breaks-the-first", IN_TIME, "second");
        summary();
        assertThat(course.out.resolve("words/marks.csv"))
                .content()
                .contains(
                        "breaks-the-first,marked,10,10,0.5,9.5",
                        "extended,marked,10,10",
                        "misses-the-first,marked,9.5,10,0,9.5");
        assertThat(course.report("breaks-the-first").commit()).isEqualTo(last);
        assertThat(course.notes("breaks-the-first")).contains("For task 1: Commit", "For task 2: Commit");

        course.write(true, DEADLINE, "task-deadlines: [{tasks: 3, deadline: 2025-03-27 12:00}]");
        assertThatThrownBy(this::summary).hasMessageContaining("course.yaml:8: `words` has no task `3`");
    }

    @Test
    void aGroupIsMarkedOnceAndSharesAnExtensionGrantedAfterwards() throws IOException {
        course.push("a", IN_TIME, "first");
        course.push("a", LATE, "first second");
        course.enrol("a", "a", "red");
        course.enrol("b", "a", "red");
        assertThat(summary().warnings()).isEmpty();
        assertThat(marker.calls).hasValue(1);
        assertThat(course.report("b").group()).containsExactly("a", "b");

        extend("student,days\nb,1\n");
        assertThat(course.mark(marker)).hasSize(2).allSatisfy(move -> {
            assertThat(move.from() + " " + move.to()).isEqualTo("0.5/10 10/10");
            assertThat(move.why()).contains("an extension to 2025-03-29 17:00", "task 2: 0 -> 9.5");
        });
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "student,days\n007,3\n",
                "\uFEFFExtensions, spring\r\n\r\nStudent ID;Reason;New deadline\r\n7;ill;31/03/2025 17:00\r\n",
                "student\tassignment\tuntil\n007\tWORDS\t3/31/2025 5:00 PM\n",
                "student,extension\n007,31 Mar 2025\n007,1 day\n",
                "student,days,status\n007,71h,approved\n007,30,rejected\n007,40,Under review\n",
                "student,days,hours\n007,,71\n007,2 calendar days,\n"
            })
    void anExtensionListIsReadAsPeopleWriteIt(String list) throws IOException {
        course.push("007", LATE, "second");
        extend(list);
        summary();
        assertThat(course.report("007").deadlines().get(0).due()).isEqualTo("2025-03-31T17:00:00+01:00");
        assertThat(course.outcome("007")).isEqualTo("9.5 activity");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            k100,,02/04/2025,  | is ambiguous
            k101,,,2           | did you mean `k100`?
            k100,word,,2       | did you mean `words`?
            k100,,2025-04-31,  | no such date
            k100,,2025-04-02,2 | more than one of a deadline
            k100,,,            | no new deadline
            k100,,45749,       | not a date or a whole number of days
            k100,,,5 working days | not a date or a whole number of days
            """)
    void aDoubtfulExtensionStopsTheRunAtItsLine(String row, String message) throws IOException {
        course.repository("k100");
        extend("student,assignment,deadline,days\n" + row + "\n");
        assertThatThrownBy(this::summary)
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("more.csv:2: ", message);
        assertThat(marker.calls).hasValue(0);
    }

    @ParameterizedTest
    @CsvSource({"with the tutor, does not say whether", "'', this row does not say"})
    void anExtensionThatMayNotHaveBeenGrantedStopsTheRun(String status, String message) throws IOException {
        course.repository("a");
        extend("student,days,status\na,1,approved\na,7," + status + "\n");
        assertThatThrownBy(this::summary).hasMessageContainingAll("more.csv:3: ", message);
    }

    @Test
    void aMidnightThatASpreadsheetMayHaveAddedIsPointedOut() throws IOException {
        course.repository("a");
        extend("student,deadline\na,31/03/2025 00:00\n");
        assertThat(summary().warnings())
                .singleElement()
                .asString()
                .contains("more.csv:2: ", "midnight at the start of that day");
    }

    private void extend(String list) throws IOException {
        Folders.write(course.folder.resolve("more.csv"), list);
        course.write(true, DEADLINE, "extensions: more.csv");
    }

    @Test
    void aLateDayThatIsSpentMovesTheDeadlineForARepository() throws IOException {
        course.push("spender", LATE, "second");
        Path file = course.write(true, DEADLINE);
        Files.writeString(file, "late-days: 2\n" + Files.readString(file));
        course.mark(marker);
        assertThat(course.outcome("spender")).isEqualTo("0 none");

        Course read = Course.read(file);
        CourseAssignment assignment = read.assignments().get(0);
        try (Ledger ledger =
                Ledger.open(course.out, Clock.fixed(SampleCourse.time("2025-03-30T09:00"), ZoneOffset.UTC))) {
            Members members = Members.onRoster(assignment, ledger).orElseThrow();
            new LateDays(Timetable.of(read, assignment, List.of("1", "2"), members, ledger))
                    .spend(members.named("spender"), 1, new Author("spender", ""));
        }
        course.mark(marker);
        assertThat(course.outcome("spender")).isEqualTo("9.5 activity");
    }
}
