package marker.course.export;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static marker.course.testing.MarkedFolders.report;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import marker.common.BadInputException;
import marker.course.export.GradebookSettings.Scaling;
import marker.course.report.Report;
import marker.course.roster.Roster;
import marker.course.testing.MarkedFolders;
import marker.course.testing.Samples;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MoodleExportTest {
    private static final String HEADINGS = "Identifier,Full name,Email address,Group,Grade,Maximum Grade,"
            + "Grade can be changed,Last modified (grade),Feedback comments\n";
    private static final String WORKSHEET = "\uFEFF" + HEADINGS + """
            Participant 11,Full Marks,full@x.invalid,Red Team,,10.00,Yes,-,
            Participant 12,Hálf Mark,half@x.invalid,Red Team,7.00,10.00,Yes,"Monday, 4 January","See me,
            please"
            Participant 13,Marker Failed,failed@x.invalid,Blue Team,3.00,10.00,Yes,-,
            Participant 14,Nothing Sent,nothing@x.invalid,Blue Team,,10.00,Yes,-,
            """;

    @TempDir
    Path folder;

    private GradebookSettings settings = GradebookSettings.USUAL;

    @Test
    void fillsInGradesAndCommentsAndNeverAZeroForAnError() throws IOException {
        Exported done = fill(
                WORKSHEET,
                report("full", "first second"),
                report("HALF@x.invalid", "first"),
                report("failed", "error"),
                report("nothing", ""));
        assertThat(Files.readString(filled())).isEqualTo("\uFEFF" + HEADINGS + """
                Participant 11,Full Marks,full@x.invalid,Red Team,10,10.00,Yes,-,\
                "Marked automatically: 10 out of 10. [first 0.5/0.5, second 9.5/9.5]"
                Participant 12,Hálf Mark,half@x.invalid,Red Team,0.5,10.00,Yes,"Monday, 4 January","See me,
                please"
                Participant 13,Marker Failed,failed@x.invalid,Blue Team,3.00,10.00,Yes,-,
                Participant 14,Nothing Sent,nothing@x.invalid,Blue Team,0,10.00,Yes,-,\
                Marked automatically: 0 out of 10. [no submission]
                """);
        assertThat(done.students()).isEqualTo(3);
        assertThat(done.problems()).singleElement().asString().contains("error", "failed");
        assertThat(done.remarks()).anyMatch(remark -> remark.contains("(7.00 to 0.5)"));
    }

    @Test
    void saysWhyAMarkIsNotTheSumOfItsTasksAndWhoseDeadlineIsAhead() throws IOException {
        Exported done = fill(
                WORKSHEET,
                MarkedFolders.late(report("full", "first second"), "2025-03-28T17:00:00Z"),
                MarkedFolders.late(report("nothing", "second"), "2999-03-28T17:00:00Z"),
                MarkedFolders.overridden(report("failed", "error"), 6));
        assertThat(column("Grade")).containsExactly("9", "7.00", "6", "8.5");
        assertThat(column("Feedback comments").get(0)).contains("9 out of 10, after a late penalty of 1.");
        assertThat(column("Feedback comments").get(2)).contains("6 out of 10, set by staff.");
        assertThat(done.remarks()).anyMatch(remark -> remark.startsWith("The deadline has not passed for `nothing`."));
    }

    @Test
    void aGuessedEncodingIsOwnedUpToSinceItsTextGoesBackToMoodle() throws IOException {
        Path worksheet =
                Files.write(folder.resolve("saved.csv"), WORKSHEET.substring(1).getBytes(ISO_8859_1));
        MarkedFolder marked = MarkedFolder.read(MarkedFolders.write(folder.resolve("out"), report("full", "first")));
        assertThat(MoodleWorksheet.fill(marked, worksheet, filled(), settings).remarks())
                .anyMatch(remark -> remark.contains("saved.csv:3: read as windows-1252, which gives `Hálf Mark`"));
    }

    @Test
    void aSecondExportReplacesOnlyItsOwnComments() throws IOException {
        fill(WORKSHEET, report("full", "first"), report("nothing", ""));
        fill(
                Files.readString(filled()).replace("[no submission]", "[no submission] Come and talk."),
                report("full", "second"),
                report("nothing", "first"));
        assertThat(column("Feedback comments").get(0)).contains("9.5 out of 10");
        assertThat(column("Feedback comments").get(3)).endsWith("Come and talk.");
    }

    @Test
    void aDownloadsIdsMatchByNumberAndAGroupsIdIsNotAParticipants() throws IOException {
        fill(WORKSHEET, report("Full Marks_11_assignsubmission_file", "second"), report("Blue Team_12", "first"));
        assertThat(column("Grade")).containsExactly("9.5", "7.00", "0.5", "0.5");
    }

    @Test
    void eachMembersCopyOfAGroupsWorkGoesToThatMember() throws IOException {
        Report[] reports = {
            report("Red Team-Full Marks_11", "second"),
            MarkedFolders.overridden(report("Red Team-Hálf Mark_12_assignsubmission_file_", "second"), 6),
            report("Blue Team-Marker Failed_13", "first"),
            report("Blue Team-Nothing Sent_14", "first")
        };
        assertThat(fill(WORKSHEET.replace(",Group,", ",Other,"), reports).problems())
                .isEmpty();
        assertThat(column("Grade")).containsExactly("9.5", "6", "0.5", "0.5");
        Path zip = folder.resolve("feedback.zip");
        MoodleFeedback.write(marked(reports), folder.resolve("worksheet.csv"), zip, settings);
        try (ZipFile read = new ZipFile(zip.toFile())) {
            assertThat(read.size()).isEqualTo(4);
            ZipEntry full = read.getEntry("Full Marks_11_assignsubmission_file_/report.html");
            assertThat(new String(read.getInputStream(full).readAllBytes(), UTF_8))
                    .contains("Red Team-Full Marks_11")
                    .doesNotContain("Appeal");
        }
    }

    @Test
    void aGroupsOnlyCopyCountsForAllUnlessStaffSetItsMark() throws IOException {
        Exported done = fill(
                WORKSHEET,
                report("Red Team-Full Marks_11", "second"),
                MarkedFolders.overridden(report("Blue Team-Marker Failed_13", "first"), 6));
        assertThat(column("Grade")).containsExactly("9.5", "9.5", "6", "");
        assertThat(done.remarks()).anyMatch(remark -> remark.endsWith("the group's only copy (1): Hálf Mark."));
    }

    @Test
    void aHyphenInAGroupsNameDoesNotMakeItsIdAParticipants() throws IOException {
        Exported done = fill(
                "Identifier,Full name,Grade\nParticipant 11,Double-Barrelled Name,\nParticipant 12,,\nParticipant 13,Plain,\n",
                report("A-1-Double-Barrelled Name_11", "first"),
                report("A-1-Participant_12", "second"),
                report("A-2_13", "second"));
        assertThat(column("Grade")).containsExactly("0.5", "9.5", "");
        assertThat(done.problems()).singleElement().asString().contains("A-2_13");
    }

    @Test
    void anonymousMarkingMatchesByNumber() throws IOException {
        fill("Identifier,Grade\nParticipant 11,\nParticipant 12,\n", report("Participant_12", "first"));
        assertThat(column("Grade")).containsExactly("", "0.5");
    }

    @Test
    void aRosterJoinsUsernamesAndGroupsToRowsAndOverrulesALookAlike() throws IOException {
        settings = settings.withRoster(Roster.readPeople(Files.writeString(folder.resolve("roster.csv"), """
                student,github username,email,team
                1,handle,half@x.invalid,
                2,,failed@x.invalid,The Blues
                3,,nothing@x.invalid,The Blues
                full,,elsewhere@x.invalid,
                """)));
        Exported done =
                fill(WORKSHEET, report("handle", "second"), report("the-blues", "first"), report("full", "first"));
        assertThat(column("Grade")).containsExactly("", "9.5", "0.5", "0.5");
        assertThat(done.problems()).singleElement().asString().contains("No row is a certain match", "full");
    }

    @Test
    void aNameMatchesOnlyIfItIsUniqueAndIsShownForChecking() throws IOException {
        Exported done = fill(
                WORKSHEET.replace("Nothing Sent", "Full Marks"),
                report("mark, half", "first"),
                report("Full Marks", "second"));
        assertThat(column("Grade")).containsExactly("", "0.5", "3.00", "");
        assertThat(done.remarks()).anyMatch(remark -> remark.contains("by name alone (1): mark, half (line 3)"));
        assertThat(done.problems()).singleElement().asString().contains("Full Marks");
    }

    @Test
    void anotherMaximumNeedsADecision() throws IOException {
        String outOf100 = WORKSHEET.replace("10.00", "100.00");
        assertThatThrownBy(() -> fill(outOf100, report("full", "second")))
                .hasMessageContaining("worksheet.csv:2: the maximum here is 100, but the marks are out of 10");
        assertThat(filled()).doesNotExist();
        settings = settings.withScaling(Scaling.SCALE);
        fill(outOf100, report("full", "second"));
        assertThat(column("Grade").get(0)).isEqualTo("95");
        settings = settings.withScaling(Scaling.KEEP);
        assertThat(fill(WORKSHEET.replace("10.00", "5.00"), report("full", "second"))
                        .problems())
                .singleElement()
                .asString()
                .contains("above the gradebook's maximum");
    }

    @Test
    void followsAnotherLanguagesHeadingsAndDecimalComma() throws IOException {
        String german = "ID;E-Mail;Bewertung;Bestwertung\nTeilnehmer/in11;full@x.invalid;;1.000,00\n";
        assertThatThrownBy(() -> fill(german, report("full", "first"))).hasMessageContaining("--heading");
        Map<String, String> headings =
                Map.of("identifier", "ID", "grade", "Bewertung", "maximum", "Bestwertung", "email", "E-Mail");
        settings = new GradebookSettings(null, Scaling.KEEP, true, headings);
        fill(german, report("full", "first"));
        assertThat(Files.readString(filled())).endsWith("Teilnehmer/in11;full@x.invalid;0,5;1.000,00\n");
    }

    @Test
    void tellsOfLockedGradesEarlierMarksAndStudentsWhoLeft() throws IOException {
        MarkedFolders.write(folder.resolve("out"), report("nothing", "second"));
        Exported done = fill(
                WORKSHEET.replace("3.00,10.00,Yes", "3.00,10.00,No"),
                report("full", "first").withLatestError("No route."),
                report("failed", "first"));
        assertThat(column("Grade")).containsExactly("0.5", "7.00", "3.00", "");
        assertThat(String.join("\n", done.problems())).contains("an earlier mark was exported (1): full", "locked");
        assertThat(done.remarks()).contains("Not in marks.csv, so not exported: `nothing`.");
    }

    @Test
    void refusesFeedbackMarksAStrangersWorksheetAndOverwritingTheDownload() {
        assertThatThrownBy(() -> fill(WORKSHEET, report("stranger", "first")))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("--roster");
        Path worksheet = folder.resolve("worksheet.csv");
        assertThatThrownBy(() -> MoodleWorksheet.fill(marked(report("full", "first")), worksheet, worksheet, settings))
                .hasMessageContaining("is the downloaded file");
        assertThatThrownBy(() -> fill(WORKSHEET, Samples.everywhere("x"))).hasMessageContaining("not final marks");
    }

    @Test
    void tellsOfAnUnfinishedRunAndADamagedReport() throws IOException {
        marked(report("full", "first"), report("half", "first"));
        Files.writeString(folder.resolve("out/students/half/report.json"), "{");
        assertThat(String.join("\n", MarkedFolder.read(folder.resolve("out")).problems()))
                .contains("half/report.json is missing or damaged", "does not agree with the reports");
        assertThatThrownBy(() -> MarkedFolder.read(folder)).hasMessageContaining("the folder of one assignment");
    }

    @Test
    void theFeedbackZipGivesEachParticipantTheirOwnReport() throws IOException {
        Path zip = folder.resolve("feedback.zip");
        Exported done = MoodleFeedback.write(
                marked(report("full", "first second"), report("half", "first"), report("failed", "error")),
                Files.writeString(folder.resolve("worksheet.csv"), WORKSHEET.replace("Full Marks", "../Full_Marks")),
                zip,
                settings);
        try (ZipFile read = new ZipFile(zip.toFile())) {
            assertThat(read.stream().map(ZipEntry::getName))
                    .containsExactly(
                            "Full Marks_11_assignsubmission_file_/report.html",
                            "Hálf Mark_12_assignsubmission_file_/report.html");
            ZipEntry half = read.getEntry("Hálf Mark_12_assignsubmission_file_/report.html");
            assertThat(new String(read.getInputStream(half).readAllBytes(), UTF_8))
                    .contains("Words · half");
        }
        assertThat(done.problems()).hasSize(1);
    }

    private Exported fill(String worksheet, Report... reports) throws IOException {
        return MoodleWorksheet.fill(
                marked(reports), Files.writeString(folder.resolve("worksheet.csv"), worksheet), filled(), settings);
    }

    private MarkedFolder marked(Report... reports) throws IOException {
        return MarkedFolder.read(MarkedFolders.write(folder.resolve("out"), reports));
    }

    private Path filled() {
        return folder.resolve("filled.csv");
    }

    private List<String> column(String heading) throws IOException {
        CSVFormat format = CSVFormat.DEFAULT.builder().setHeader().get();
        return CSVParser.parse(Files.readString(filled()).substring(1), format).stream()
                .map(row -> row.get(heading))
                .toList();
    }
}
