package marker.course.deadline;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Map;
import marker.course.html.Pages;
import marker.course.ledger.Ledger;
import marker.course.testing.SampleCourse;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UploadDeadlineTest extends UploadFixture {
    @Test
    void uploadsKeepTheirTimesWhenTheOutputFolderIsMoved() throws Exception {
        uploads();
        upload("left", "2025-03-28T16:00", "first");
        upload("right", "2025-03-28T18:00", "first second");
        Map<String, String> expected = Map.of("alone", "no submission", "left", "0.5", "right", "0.5");
        assertThat(mark()).isEqualTo(expected);

        ledger.close();
        out = Files.move(out, folder.resolve("moved"));
        ledger = Ledger.open(out, clock);
        assertThat(mark()).isEqualTo(expected);
        assertThat(Pages.student(report("right"))).contains("· upload <code");
        assertThat(notes("right"))
                .contains(
                        "It was received at 2025-03-28 16:00 GMT.",
                        "received at 2025-03-28 18:00 GMT, after the deadline.");
    }

    @Test
    void workThatTheRosterGivesToNobodyIsNamed() throws Exception {
        uploads();
        upload("alone", "2025-03-28T16:00", "first");
        write("roster.csv", "student,group", "alone,New");

        assertThat(timetable().members().warnings())
                .singleElement()
                .asString()
                .contains("`students/alone`", "to nobody");
    }

    @Test
    void aStudentWhoWasGivenNoRepositoryIsFlaggedAndIsNoError() throws IOException {
        course(DEADLINE, "/roster: roster.csv", "/distribute: class");
        assertThat(mark()).containsEntry("alone", "no submission!");
    }

    @Test
    void aGrantedExtensionCountsAtOnceForTheWholeGroup() throws Exception {
        uploads("task-deadlines: [{tasks: [1], deadline: 2025-03-21 12:00}]");
        upload("left", "2025-03-30T16:30", "first second");
        mark();
        Timetable timetable = timetable();
        GrantedExtensions extensions = new GrantedExtensions(timetable);

        extensions.grant("left", "2", "30 March 2025", STAFF);
        assertThat(dueFor(timetable, "right")).containsExactly("2025-03-21T12:00", "2025-03-30T17:00");
        assertThat(timetable.moments()).last().isEqualTo(SampleCourse.time("2025-03-30T17:00"));
        assertThat(UnmarkedChanges.of(timetable)).get().asString().contains("`left`, `right`");
        assertThat(mark()).containsEntry("right", "9.5");

        long before = timetable.lastChange();
        extensions.withdraw("left", "2", STAFF);
        assertThat(timetable.lastChange()).isGreaterThan(before);
        assertThat(extensions.all()).isEmpty();
        extensions.grant("right", "", "36h", STAFF);
        assertThat(dueFor(timetable, "left")).containsExactly("2025-03-23T00:00", "2025-03-30T06:00");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            alon | '' | 3 | did you mean `alone`
            alone | 7 | 3 | has no task `7`
            alone | '' | 0 | does not end after the deadline
            alone | '' | 2025-03-01 | does not end after the deadline
            alone | '' | 2052-04-01 | more than a year
            alone | '' | 04/05/2025 | ambiguous
            alone | '' | soon | not a date or a whole number of days
            """)
    void aFaultyExtensionIsRefused(String student, String task, String typed, String message) throws IOException {
        uploads();
        assertRefused(() -> new GrantedExtensions(timetable()).grant(student, task, typed, STAFF), message);
        assertThat(ledger.actions().lastId()).isZero();
    }
}
