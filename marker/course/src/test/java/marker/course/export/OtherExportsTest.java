package marker.course.export;

import static marker.course.testing.MarkedFolders.report;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPath;
import javax.xml.xpath.XPathFactory;
import marker.course.export.GradebookSettings.Scaling;
import marker.course.report.Report;
import marker.course.roster.Roster;
import marker.course.testing.MarkedFolders;
import marker.course.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;

class OtherExportsTest {
    private static final String GRADEBOOK = """
            Student,ID,SIS User ID,SIS Login ID,Section,Quiz (70),Words (71),Current Score
            ,,,,,Manual Posting,Manual Posting,
            "    Points Possible",,,,,5.00,10.00,(read only)
            "Download, From",501,001,download,A,4.00,,80.00
            "Number, By",502,501,number,A,3.00,,60.00
            "Excused, Is",503,003,excused,A,,EX,
            "Failed, Marker",504,004,failed,B,,,
            """;

    @TempDir
    Path folder;

    @Test
    void aGradebookWithItsColumnsMovedIsRefusedForThatReason() throws IOException {
        Path moved = Files.writeString(folder.resolve("moved.csv"), "Words (7),Student,ID,Section\n,a,1,S\n");
        MarkedFolder marked = MarkedFolder.read(MarkedFolders.write(folder.resolve("out"), report("a", "first")));
        assertThatThrownBy(() ->
                        CanvasGradebook.fill(marked, moved, null, folder.resolve("x.csv"), GradebookSettings.USUAL))
                .hasMessageContaining("moved.csv:1: an assignment's column comes before `Section`");
    }

    @Test
    void canvasGetsOneColumnAndOnlyTheRowsThatWereFilledIn() throws IOException {
        Exported done = canvas(
                GRADEBOOK,
                null,
                report("downloadfrom_501", "second"),
                report("501", "first"),
                report("excused", ""),
                report("failed", "error"));
        assertThat(Files.readString(folder.resolve("filled.csv"))).isEqualTo("""
                \uFEFFStudent,ID,SIS User ID,SIS Login ID,Section,Words (71)
                "    Points Possible",,,,,10.00
                "Download, From",501,001,download,A,9.5
                "Number, By",502,501,number,A,0.5
                """);
        assertThat(done.students()).isEqualTo(2);
        assertThat(done.problems()).singleElement().asString().contains("failed");
    }

    @Test
    void anAnonymousAssignmentIsRefusedForThatReason() {
        String hidden = "Student,ID,Section,Words (71)\nPoints Possible,,,10\nOne,501,A,N/A\nTwo,502,A,N/A\n";
        assertThatThrownBy(() -> canvas(hidden, null, report("501", "first")))
                .hasMessageContaining("Turn off anonymous grading, and export the gradebook again");
        assertThatThrownBy(() -> canvas(GRADEBOOK, null, report("anon_aB3x9", "first")))
                .hasMessageContaining("anonymous download");
        assertThat(folder.resolve("filled.csv")).doesNotExist();
    }

    @Test
    void aSpoiltOrEmptyGradebookIsRefusedForThatReason() {
        assertThatThrownBy(() -> canvas(GRADEBOOK.replace(",503,", ",503.0,"), null, report("501", "first")))
                .hasMessageContaining("gradebook.csv:6: the ID `503.0` has been changed by another program");
        assertThatThrownBy(() -> canvas("Student,ID,Section,Words (71)\n", null, report("501", "first")))
                .hasMessageContaining("lists no students");
    }

    @Test
    void aRosterGivesACanvasGroupsMarkToEachMember() throws IOException {
        Path roster = Files.writeString(
                folder.resolve("roster.csv"),
                "student,group\ndownload,Red Team_3\nnumber,Red Team_3\nfailed,Red Team\n");
        CanvasGradebook.fill(
                marked(report("redteam_3_501", "second")),
                Files.writeString(folder.resolve("gradebook.csv"), GRADEBOOK),
                null,
                folder.resolve("filled.csv"),
                GradebookSettings.USUAL.withRoster(Roster.readPeople(roster)));
        assertThat(Files.readAllLines(folder.resolve("filled.csv")))
                .hasSize(4)
                .endsWith("\"Download, From\",501,001,download,A,9.5", "\"Number, By\",502,501,number,A,9.5");
    }

    @Test
    void canvasTakesAnotherColumnSemicolonsAndSplitNames() throws IOException {
        String gradebook = "LastName;FirstName;ID;Section;Quiz (70)\nPoints Possible;;;;5,00\nFamily;Given;9;A;\n";
        assertThatThrownBy(() -> canvas(gradebook, null, report("9", "second")))
                .hasMessageContaining("no assignment is called `Words`; choose with --column from `Quiz (70)`");
        canvas(gradebook, "quiz", report("9", "second"));
        assertThat(Files.readString(folder.resolve("filled.csv"))).endsWith("Family;Given;9;A;4,75\n");
    }

    @Test
    void gradescopeShowsNothingOfAHiddenCheckBeforePublication() throws IOException {
        Path file = folder.resolve("results.json");
        Gradescope.write(marked(Samples.report("a", Samples.typical())), file);
        JsonNode results = new ObjectMapper().readTree(file.toFile());
        assertThat(results.get("score").asText()).isEqualTo("2");
        assertThat(results.get("output").asText()).contains("wordle.scala:57: `frequencies` does not compile");
        assertThat(results.get("tests"))
                .extracting(test -> test.get("score") + "/" + test.get("max_score") + " "
                        + test.get("status").asText() + " "
                        + test.get("visibility").asText())
                .containsExactly(
                        "0.5/0.5 passed visible",
                        "1/1 passed visible",
                        "0.5/1.5 failed visible",
                        "0/0.5 failed after_published",
                        "0/1.5 failed visible");
        assertThat(results.at("/tests/2/output").asText()).contains("Expected: List(Correct", "Hint:");
    }

    @Test
    void gradescopeGetsNoFileForAnErrorAndNoPathOutOfItsFolder() throws IOException {
        Path out = folder.resolve("gradescope");
        Gradescope.write(marked(report("../up", "first"), report("failed", "first")), out);
        MarkedFolder second = marked(report("../up", "first"), report("failed", "error"));
        assertThat(Gradescope.write(second, out).problems()).hasSize(1);
        assertThat(out.resolve("failed/results.json")).doesNotExist();
        assertThat(out).isDirectoryRecursivelyContaining("glob:**/___up~*/results.json");
        assertThatThrownBy(() -> Gradescope.write(second, folder.resolve("results.json")))
                .hasMessageContaining("--student");
        assertThat(Gradescope.write(second.only("../up"), folder.resolve("results.json"))
                        .students())
                .isOne();
    }

    @Test
    void junitXmlTellsAFailureFromAnErrorAndStaysWellFormed() throws Exception {
        Path file = folder.resolve("junit.xml");
        JUnitXml.write(
                marked(
                        Samples.report("a", Samples.typical()),
                        report("failed", "error"),
                        report("nothing", ""),
                        Samples.everywhere("<&\"]]>\u0000\u001b\uFFFF")),
                file);
        Document xml =
                DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().parse(file.toFile());
        XPath path = XPathFactory.newDefaultInstance().newXPath();
        assertThat(path.evaluate("concat(//*[@name='a']/@tests, ' ', //*[@name='a']/@failures)", xml))
                .isEqualTo("7 3");
        assertThat(path.evaluate("//*[@name='a']//property[@name='mark']/@value", xml))
                .isEqualTo("2");
        assertThat(path.evaluate("//*[@name='failed']//error/@message", xml)).isEqualTo("The compiler died.");
        assertThat(path.evaluate("//*[@name='failed']//property[@name='mark']/@value", xml))
                .isEmpty();
        assertThat(path.evaluate("//*[@name='nothing']/@failures", xml)).isEqualTo("2");
        assertThat(path.evaluate("count((/* | //testsuite | //testcase)[not(@time = 0)])", xml))
                .isEqualTo("0");
        assertThat(path.evaluate("//testsuite/@name", xml)).isEqualTo("<&\"]]>\\u0000\\u001B\\uFFFF");
    }

    private Exported canvas(String gradebook, String column, Report... reports) throws IOException {
        return CanvasGradebook.fill(
                marked(reports),
                Files.writeString(folder.resolve("gradebook.csv"), gradebook),
                column,
                folder.resolve("filled.csv"),
                GradebookSettings.USUAL.withScaling(Scaling.SCALE));
    }

    private MarkedFolder marked(Report... reports) throws IOException {
        return MarkedFolder.read(MarkedFolders.write(folder.resolve("out"), reports));
    }
}
