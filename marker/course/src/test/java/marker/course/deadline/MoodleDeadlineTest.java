package marker.course.deadline;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import marker.course.report.ReportDeadline;
import marker.course.roster.Detail;
import marker.course.testing.Folders;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MoodleDeadlineTest extends HandInFixture {
    private static final String SENT = "Submitted for grading -  - ";
    private static final String SENT_LATE = "Submitted for grading - 1 day 2 hours late -  - ";
    private static final String IN_TIME = "Friday, 28 March 2025, 4:58 PM";
    private static final String TWO_DAYS_LATE = "Saturday, 29 March 2025, 7:00 PM";

    @BeforeEach
    void setTheCourse() throws IOException {
        moodle("late: {per-day: 10%, days: 5}");
    }

    @Test
    void theWorksheetGivesTheTimesAndThoseWhoHandedInNothing() throws IOException {
        download(
                "Early_1",
                "first second",
                "Late_2",
                "first second",
                "Too Late_3",
                "first second",
                "Left Out_9",
                "first");
        worksheet(
                row("Early_1", SENT, IN_TIME),
                row("Late_2", SENT_LATE, TWO_DAYS_LATE),
                row("Too Late_3", SENT_LATE, "Friday, 11 April 2025, 9:00 AM"),
                row("Absent_4", "No submission - Assignment is overdue by: 20 days", "-"),
                row("Not Downloaded_5", SENT, IN_TIME));

        assertThat(mark())
                .isEqualTo(Map.of(
                        "Early_1",
                        "10",
                        "Late_2",
                        "8",
                        "Too Late_3",
                        "no submission",
                        "Absent_4",
                        "no submission",
                        "Not Downloaded_5",
                        "no submission!",
                        "Left Out_9",
                        "0.5!"));
        ReportDeadline late = report("Late_2").deadlines().get(0);
        assertThat(List.of(late.source(), late.pushedAt(), late.daysLate()))
                .containsExactly(ReportDeadline.Source.WORKSHEET, "2025-03-29T19:00:00Z", 2);
        assertThat(notes("Too Late_3"))
                .contains("2025-04-11 09:00 BST did not count", "after the last day for late work");
        assertThat(warnings()).contains("missing or doubtful for `Left Out_9`");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Submitted for grading | Friday, 28 March 2025, 5:00 PM | 10 |
            Submitted for grading - 31 secs late | Friday, 28 March 2025, 5:00 PM | 10! | not exact enough
            Submitted for grading - 1 min late | Friday, 28 March 2025, 5:01 PM | 9 |
            Submitted for grading - 50 mins late | Friday, 28 March 2025, 4:50 PM | 10! | Moodle calls it late
            Submitted for grading | Friday, 28 March 2025, 5:30 PM | 9! | Moodle does not call it late
            Submitted for grading - Extension granted until: Monday, 31 March 2025, 5:00 PM | Friday, 28 March 2025, 6:00 PM | 9! | shows an extension
            Draft (not submitted) | Friday, 28 March 2025, 4:00 PM | 10! | draft
            No submission | - | 10! | withdrawn
            Submitted for grading | 03/04/2025 10:00 | 10! | two meanings
            Submitted for grading - 2 days late | some time in 2025 | 10! | no penalty
            Zur Bewertung abgegeben - 1 Stunde später | Freitag, 28. März 2025, 18:00 | 9 |
            """)
    void aDoubtfulTimeIsFlagged(String status, String time, String mark, String why) throws IOException {
        download("Only_1", "first second");
        worksheet(row("Only_1", status, time));

        assertThat(mark()).containsEntry("Only_1", mark);
        assertThat(notes("Only_1")).contains(requireNonNullElse(why, "according to Moodle's worksheet"));
    }

    @Test
    void anExtensionFindsItsStudentByTheWorksheetsAddress() throws IOException {
        moodle("extensions: extensions.csv");
        write("extensions.csv", "name,student email,days", "Extended,P2@example.edu,2");
        download("Late_1", "first second", "Extended_2", "first second");
        worksheet(row("Late_1", SENT_LATE, TWO_DAYS_LATE), row("Extended_2", SENT_LATE, TWO_DAYS_LATE));

        assertThat(mark()).isEqualTo(Map.of("Late_1", "no submission", "Extended_2", "10"));
        write("extensions.csv", "email,days", "p3@example.edu,2");
        assertRefused(this::mark, "extensions.csv:2", "not in the worksheet");
    }

    @Test
    void aPartialDownloadOverTheFirstDropsNobodyAndALateResubmissionCostsNothing() throws IOException {
        download("Once_1", "second", "Worse_2", "second", "Better_3", "first", "Same_4", "second");
        worksheet(
                row("Once_1", SENT, IN_TIME),
                row("Worse_2", SENT, IN_TIME),
                row("Better_3", SENT, IN_TIME),
                row("Same_4", SENT, IN_TIME));
        mark();
        download("Worse_2", "first second", "Better_3", "first second", "Same_4", "second", "New_5", "second");
        worksheet(
                row("Worse_2", SENT_LATE, TWO_DAYS_LATE),
                row("Better_3", SENT_LATE, TWO_DAYS_LATE),
                row("Same_4", SENT_LATE, TWO_DAYS_LATE),
                row("New_5", SENT_LATE, TWO_DAYS_LATE));
        Map<String, String> expected =
                Map.of("Once_1", "9.5", "Worse_2", "9.5", "Better_3", "8", "Same_4", "9.5", "New_5", "7.5");

        assertThat(UnmarkedChanges.of(timetable())).get().asString().contains("downloads");
        assertThat(mark()).isEqualTo(expected);
        assertThat(UnmarkedChanges.of(timetable())).isEmpty();
        assertThat(warnings()).contains("only in an earlier download", "`Once_1`");
        try (CountedDownloads counted = new CountedDownloads(timetable())) {
            for (Map.Entry<String, String> each :
                    Map.of("Worse_2", "second", "Better_3", "first second").entrySet()) {
                assertThat(Folders.contents(counted.read(
                                timetable().members().named(each.getKey()), report(each.getKey()), Folders::isScala)))
                        .containsEntry("work.scala", each.getValue());
            }
        }
        Files.delete(folder.resolve("download.zip"));
        Files.delete(folder.resolve("Grades.csv"));
        assertThat(mark()).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aDownloadAndAWorksheetThatAreOutOfStepAreFlaggedUntilBothAreNew(boolean downloadFirst) throws IOException {
        download("Only_1", "first");
        worksheet(row("Only_1", SENT, IN_TIME));
        mark();
        if (downloadFirst) {
            download("Only_1", "first second");
        } else {
            worksheet(row("Only_1", SENT_LATE, TWO_DAYS_LATE));
        }
        assertThat(mark()).containsEntry("Only_1", downloadFirst ? "10!" : "0.5!");

        download("Only_1", "first second");
        worksheet(row("Only_1", SENT_LATE, TWO_DAYS_LATE));
        assertThat(mark()).containsEntry("Only_1", "8");

        download("Only_1", "first");
        assertThat(mark()).as("the old download again").containsEntry("Only_1", "8");
    }

    @Test
    void severalDownloadsGoWithTheirOwnWorksheets() throws IOException {
        download("Only_1", "second");
        worksheet(row("Only_1", SENT, IN_TIME));
        Files.move(folder.resolve("download.zip"), folder.resolve("first.zip"));
        Files.move(folder.resolve("Grades.csv"), folder.resolve("first.csv"));
        download("Only_1", "first second");
        worksheet(row("Only_1", SENT_LATE, TWO_DAYS_LATE));
        course(
                DEADLINE,
                "submissions: [first.zip, download.zip]",
                "worksheet: [first.csv, Grades.csv]",
                "late: {per-day: 10%, counts: latest}");

        assertThat(mark()).containsEntry("Only_1", "8");
        assertThat(notes("Only_1")).contains("The work that was on time earned 9.5.");
    }

    @Test
    void aRosterGivesTheIdsAndLosesNobodysWork() throws IOException {
        moodle("/roster: roster.csv");
        write(
                "roster.csv",
                "student,email,name",
                "k1,p1@example.edu,",
                "p2,,",
                "k3,,\"Name, By\"",
                "k4,absent@example.edu,Same Name");
        download(
                "By Address_1", "first", "By Mailbox_2", "second", "By Name_3", "first second", "Same Name_4", "first");
        worksheet(
                row("By Address_1", SENT, IN_TIME),
                row("By Mailbox_2", SENT, IN_TIME),
                row("By Name_3", SENT, IN_TIME),
                row("Same Name_4", SENT, IN_TIME),
                row("Tutor_5", "No submission", "-"));

        assertThat(mark())
                .isEqualTo(Map.of("k1", "0.5", "p2", "9.5", "k3", "10", "k4", "no submission!", "Same Name_4", "0.5"));
        assertThat(warnings()).contains("under the download's ids: `Same Name_4`", "by their names alone: `k3`");
    }

    @Test
    void aGroupsWorkIsEachMembersEvenIfItsNumberIsAParticipants() throws IOException {
        download("Team 1_3", "first", "Team 2_1", "second");
        write(
                "Grades.csv",
                "Identifier,Full name,Status,Group,Last modified (submission)",
                "Participant 1,One,Submitted for grading,Team 1,2025-03-28 16:00",
                "Participant 2,Two,Submitted for grading,Team 1,2025-03-28 16:00",
                "Participant 3,Three,Submitted for grading,Team 2,2025-03-28 16:00");

        assertThat(mark()).isEqualTo(Map.of("One_1", "0.5", "Two_2", "0.5", "Three_3", "9.5"));
        assertThat(report("Two_2").group()).containsExactly("One_1", "Two_2");
    }

    @Test
    void aWorksheetInAnotherLanguageIsReadByItsShape() throws IOException {
        download("Eins_1", "first second", "Zwei_2", "first second", "Drei_3", "first second");
        write(
                "Grades.csv",
                "\uFEFFID;Vollständiger Name;E-Mail-Adresse;Status;Bewertung;Zuletzt geändert (Abgabe);Zuletzt geändert (Bewertung)",
                "Teilnehmer/in1;Eins;p1@example.edu;Zur Bewertung abgegeben;;Freitag, 28. März 2025, 16:58;Dienstag, 8. April 2025, 10:00",
                "Teilnehmer/in2;Zwei;p2@example.edu;Zur Bewertung abgegeben - 1 Stunde später;;Freitag, 28. März 2025, 18:00;-",
                "Teilnehmer/in3;Drei;p3@example.edu;Entwurf (nicht abgegeben);;Freitag, 28. März 2025, 12:00;-");

        assertThat(mark()).isEqualTo(Map.of("Eins_1", "10", "Zwei_2", "9", "Drei_3", "10!"));
        assertThat(timetable().members().named("p2@example.edu").entry().detail(Detail.NAME))
                .isEqualTo("Zwei");
    }

    @Test
    void aWrongFileIsRefusedAndLeavesNoTrace() throws IOException {
        assertRefused(this::mark, "download.zip does not exist", "correct the path");
        write("download.zip", "<html>Log in</html>");
        assertRefused(this::mark, "download.zip is damaged or is not a zip");
        download("Only_1", "second");
        write("Grades.csv", "student,mark", "k1,3");
        assertRefused(this::mark, "Grades.csv has no column headed `Last modified (submission)`");
        worksheet(row("Only_71", SENT, IN_TIME));
        assertRefused(this::mark, "same Moodle assignment");

        worksheet(row("Only_1", SENT, IN_TIME));
        assertThat(mark()).isEqualTo(Map.of("Only_1", "9.5"));
    }

    @Test
    void theNextAssignmentsFilesAreRefusedButAStudentWhomTheWorksheetLacksIsNot() throws IOException {
        download("One_1", "first", "Two_2", "first");
        worksheet(row("One_1", SENT, IN_TIME), row("Two_2", SENT, IN_TIME));
        mark();
        download("One_31", "second", "Two_32", "second");
        assertRefused(this::mark, "from another Moodle assignment");

        download("Joined Late_3", "second");
        assertThat(mark()).isEqualTo(Map.of("One_1", "0.5", "Two_2", "0.5", "Joined Late_3", "9.5!"));
    }

    @Test
    void workForAnEarlierDeadlineCannotBeSeenInALaterDownload() throws IOException {
        moodle("task-deadlines: [{tasks: [1], deadline: 2025-03-21 17:00}]");
        download("Only_1", "first second");
        worksheet(row("Only_1", SENT, IN_TIME));

        assertThat(mark()).containsEntry("Only_1", "9.5!");
        assertThat(notes("Only_1")).contains("an earlier version may have been on time");
    }

    @Test
    void whatWasKeptInTheFirstFormatStillOpens() throws IOException {
        Path kept = Files.createDirectories(out.resolve(".marker/downloads/words"));
        download("Kept_1", "first second");
        Files.move(folder.resolve("download.zip"), kept.resolve("0123456789abcdef.zip"));
        try (InputStream sample = getClass().getResourceAsStream("reading-1.json")) {
            Files.copy(sample, kept.resolve("1.json"));
        }

        assertThat(mark()).isEqualTo(Map.of("Kept_1", "8"));
        Files.writeString(kept.resolve("1.json"), "{\"format\": 2}");
        assertRefused(this::mark, "newer marker");
        Files.writeString(kept.resolve("1.json"), "");
        assertRefused(this::mark, "1.json", "missing or damaged");
    }

    private void moodle(String line) throws IOException {
        course(DEADLINE, "submissions: download.zip", "worksheet: Grades.csv", line);
    }

    /** Ids and contents in turn. */
    private void download(String... work) throws IOException {
        zip(
                "download.zip",
                IntStream.range(0, work.length)
                        .mapToObj(i -> i % 2 == 0 ? work[i] + "_assignsubmission_file/work.scala" : work[i])
                        .toArray(String[]::new));
    }

    private void worksheet(String... rows) throws IOException {
        write(
                "Grades.csv",
                "Identifier,Full name,Email address,Status,Grade,Last modified (submission),Last modified (grade)",
                String.join("\n", rows));
    }

    private static String row(String id, String status, String time) {
        String[] parts = id.split("_", -1);
        return "Participant %2$s,%1$s,p%2$s@example.edu,\"%3$s\",,\"%4$s\",-"
                .formatted(parts[0], parts[1], status, time);
    }
}
