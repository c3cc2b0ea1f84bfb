package marker.course.export;

import static marker.course.testing.MarkedFolders.report;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import marker.course.export.GradebookSettings.Scaling;
import marker.course.report.Report;
import marker.course.testing.MarkedFolders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a worksheet says besides the grades: late and draft work, and locks. */
class MoodleWarningsTest {
    private static final String HEADINGS = "Identifier,Status,Grade,Maximum Grade,Grade can be changed\n";
    private static final String SUBMITTED = "Participant 1,Submitted for grading,,10.00,Yes\n";
    private static final Map<String, String> OTHER_LANGUAGE = Map.of("identifier", "ID", "grade", "Bewertung");

    @TempDir
    Path folder;

    private Map<String, String> headings = Map.of();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Submitted for grading - 3 days 2 hours late            | was late, and the mark includes no penalty
            Submitted for grading - 5 secs late - Graded -         | was late
            Submitted for grading – 1 day late – Graded            | was late
            Draft (not submitted)                                  | is a draft
            Reopened - Graded                                      | was reopened
            No submission - Assignment is overdue by: 2 days       | made no submission
            Zur Bewertung abgegeben - 3 Tage 2 Stunden zu spät     | 3 Tage 2 Stunden zu spät
            Entwurf (nicht abgegeben)                              | Entwurf
            下書き (未提出)                                           | 下書き
            Submitted for grading - words that a site has changed  | words that a site has changed
            Submitted for grading - Graded                         |
            Submitted for grading -  -                             |
            Submitted for grading - Extension granted until: 4 May |
            Zur Bewertung abgegeben - Bewertet                     |
            """)
    void workThatIsNotPlainlyOnTimeIsNamedAndStillGraded(String status, String words) throws IOException {
        Exported done = fill(HEADINGS + SUBMITTED + "Participant 2," + status + ",,10.00,Yes\n", both());
        assertThat(done.students()).isEqualTo(2);
        assertThat(done.problems()).isEmpty();
        if (words == null) {
            assertThat(checks(done)).isEmpty();
        } else {
            assertThat(checks(done)).singleElement().asString().contains(words, "(1): Participant_2");
        }
    }

    @Test
    void aLateDraftIsNamedAsBoth() throws IOException {
        assertThat(checks(fill(
                        HEADINGS + SUBMITTED + "Participant 2,Draft (not submitted) - 1 day late,,10,Yes", both())))
                .hasSize(2);
    }

    @Test
    void workThatIsHandedInElsewhereIsNotCalledMissing() throws IOException {
        String none = ",No submission - Assignment is overdue by: 2 days,,10,Yes\n";
        assertThat(checks(fill(HEADINGS + "Participant 1" + none + "Participant 2" + none, both())))
                .isEmpty();
    }

    @Test
    void aSubmissionWithNoReportIsNamedUnlessOneStudentWasAskedFor() throws IOException {
        String worksheet = HEADINGS + SUBMITTED + SUBMITTED.replace("1,", "2,");
        assertThat(checks(fill(worksheet, report("Participant_1", "first"))))
                .singleElement()
                .asString()
                .contains("they have no report", "Participant 2");
        assertThat(fill(worksheet, marked(both()).only("Participant_1")).remarks())
                .noneMatch(remark -> remark.contains("Participant 2"));
    }

    @Test
    void inALargeClassTheUsualUnknownStatusIsQuotedOnceAndTheRestAreNamed() throws IOException {
        String rows = IntStream.rangeClosed(1, 14)
                .mapToObj(n -> "Participant " + n + ",評定のため提出" + (n == 7 ? " - 3 日 遅く" : "") + ",,10,Yes\n")
                .collect(Collectors.joining());
        Report[] reports = IntStream.rangeClosed(1, 14)
                .mapToObj(n -> report("Participant_" + n, "first"))
                .toArray(Report[]::new);
        assertThat(checks(fill(HEADINGS + rows, reports)))
                .satisfiesExactly(
                        named -> assertThat(named).contains("(1): Participant_7 (`評定のため提出 - 3 日 遅く`)"),
                        usual -> assertThat(usual).contains("Most students have it (13): `評定のため提出`"));
    }

    @ParameterizedTest
    @CsvSource({"Ja, Nein", "Oui, Non", "はい, いいえ", "Yes, Nope"})
    void aLockIsFoundInAnotherLanguageWithoutItsHeading(String yes, String no) throws IOException {
        headings = yes.equals("Yes")
                ? Map.of("identifier", "ID", "grade", "Bewertung", "changeable", "Offen")
                : OTHER_LANGUAGE;
        Exported done = fill("ID,Bewertung,Bestwertung,Offen\nT1,,10," + yes + "\nT2,,10," + no + "\n", inGerman());
        assertThat(done.students()).isOne();
        assertThat(done.problems()).singleElement().asString().contains("locked", "T_2");
        assertThat(done.remarks()).anyMatch(remark -> remark.contains("Allow updating records"));
    }

    @Test
    void whatCannotBeReadIsSaidToBeUnchecked() throws IOException {
        headings = OTHER_LANGUAGE;
        String worksheet = "ID,Hali,Bewertung,Juu,Badili\nT1,x,,10,Ndiyo\nT2,y,,10,Hapana\n";
        assertThat(String.join("\n", checks(fill(worksheet, inGerman()))))
                .contains("--heading status=", "--heading changeable=");
        headings = Map.of("identifier", "ID", "grade", "Bewertung", "changeable", "Badili", "status", "Hali");
        Exported done = fill(worksheet, inGerman());
        assertThat(done.problems()).anyMatch(problem -> problem.matches("If `Hapana` .* locked .*T_2."));
        assertThat(checks(done)).singleElement().asString().contains("T_1 (`x`), T_2 (`y`)");
        assertThat(checks(fill(worksheet.replace("Ndiyo", "Hapana"), inGerman())))
                .anyMatch(check -> check.contains("If `Hapana`") && check.contains("locked every grade"));
    }

    @Test
    void namesAreFoundInAnotherLanguageWithoutTheirHeading() throws IOException {
        headings = OTHER_LANGUAGE;
        String worksheet = "ID,Vollständiger Name,Bewertung\nTeilnehmer/in1,On Time,\nTeilnehmer/in2,Other Name,\n";
        Exported done = fill(worksheet, report("On Time_1", "first"), report("Red Team_2", "first"));
        assertThat(done.students()).isOne();
        assertThat(done.problems()).singleElement().asString().contains("Red Team_2");
    }

    @Test
    void zerosAreListedAndTheOrderOfUploadingIsGiven() throws IOException {
        Exported done = fill(
                HEADINGS + SUBMITTED + "Participant 2,No submission,,10.00,Yes\n",
                report("Participant_1", "first"),
                report("Participant_2", ""));
        assertThat(checks(done)).singleElement().asString().contains("a grade of 0", "(1): Participant_2.");
        assertThat(done.remarks()).anyMatch(remark -> remark.startsWith("Upload this worksheet before"));
    }

    private static Report[] both() {
        return new Report[] {report("Participant_1", "first"), report("Participant_2", "second")};
    }

    private static Report[] inGerman() {
        return new Report[] {report("T_1", "first"), report("T_2", "second")};
    }

    private static List<String> checks(Exported done) {
        return done.remarks().stream()
                .filter(remark -> remark.startsWith("Check: "))
                .toList();
    }

    private MarkedFolder marked(Report... reports) throws IOException {
        return MarkedFolder.read(MarkedFolders.write(folder.resolve("out"), reports));
    }

    private Exported fill(String worksheet, Report... reports) throws IOException {
        return fill(worksheet, marked(reports));
    }

    private Exported fill(String worksheet, MarkedFolder marked) throws IOException {
        return MoodleWorksheet.fill(
                marked,
                Files.writeString(folder.resolve("worksheet.csv"), worksheet),
                folder.resolve("filled.csv"),
                new GradebookSettings(null, Scaling.UNDECIDED, true, headings));
    }
}
