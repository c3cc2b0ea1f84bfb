package marker.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import marker.course.action.Author;
import marker.course.ledger.Ledger;
import marker.course.report.Report;
import marker.course.report.ReportComment;
import marker.course.report.ReportJson;
import marker.course.report.ReportNote;
import marker.course.review.MarkedAssignment;
import marker.course.review.MistakeGroup;
import marker.course.review.Overrides;
import marker.course.review.SavedComments;
import marker.course.review.Scripts;
import marker.course.testing.Folders;
import marker.engine.result.MarkedFile;
import marker.engine.result.Status;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Schemes with manual tasks, through the commands and the real engine. */
@Tag("slow")
class ManualTasksTest {
    private static final Author STAFF = new Author("staff", "Read it.");
    private static final String RIGHT = "class Sums { static int twice(int n) { return 2 * n; } }\n";
    private static final String SQUARES = RIGHT.replace("2 * n", "n * n");
    private static final String SCHEME = """
    language: java 17
    total: 11
    parts:
      - file: Sums.java
        tasks:
          - {title: Plan, marks: 1, manual: true}
          - title: twice
            marks: 4
            checks:
              - twice(3)
              - {for: {n: "int(3, 900)"}, call: twice(n)}
              - {call: twice(-5), hidden: true}
          - {title: Design, marks: 2, manual: true, rubric: {Clear: 2, Muddled: 1}}
      - file: report.md
        tasks: [{title: Report, marks: 3, manual: true}]
      - file: poster.pdf
        tasks: [{title: Poster, marks: 1, manual: true}]
    """;

    @TempDir
    Path folder;

    @Test
    void overridesOfTasksGiveTheMarkAndOutlastACorrectedScheme() throws IOException {
        scheme(SCHEME);
        write("work/done/Sums.java", RIGHT);
        write("work/absent/.keep", "");
        assertThat(mark().exit()).isZero();
        assertThat(marks())
                .isEqualTo(
                        "student,status,mark,out_of,1,2,3,4,5\nabsent,no-submission,0,11,0,0,0,0,0\ndone,awaiting-marking,,11,,4,,,\n");

        List.of("1", "3", "4", "5")
                .forEach(task -> assertThat(
                                override("--task", task, "--mark", "0,5").exit())
                        .isZero());
        assertThat(override("--task", "5", "--mark", "2").exit()).isEqualTo(2);
        assertThat(override("--task", "6", "--mark", "1").exit()).isEqualTo(2);
        override("--mark", "10");
        override("--clear");
        scheme(SCHEME.replace("marks: 4", "marks: 8").replace("Muddled: 1", "Muddled: 0.5"));
        assertThat(mark().out()).contains("not run again: 2");
        assertThat(marks()).endsWith("done,marked,10,15,0.5,8,0.5,0.5,0.5\n");
        assertThat(report("done").task("3").orElseThrow().rubric().get(1).marks())
                .isEqualByComparingTo("0.5");

        scheme(SCHEME.replace("- {title: Plan, marks: 1, manual: true}", ""));
        Cli refused = mark();
        assertThat(refused.exit()).isEqualTo(2);
        assertThat(refused.err()).contains("`Design` was task 3, and is now task 2");
        assertThat(override("--clear", "--task", "3").out()).contains("10/15 -> awaiting marking");
        assertThat(marks()).endsWith("done,awaiting-marking,,15,0.5,8,,0.5,0.5\n");
    }

    @Test
    void filesForAPersonAreFoundOrFlaggedAndAChangeToALargeOneIsNoticed() throws IOException {
        scheme(SCHEME);
        write("work/done/Report (1).md", "Text.");
        write("work/done/Sums.java", RIGHT);
        write("work/done/poster.pdf", "a".repeat(1_100_000));
        write("work/prose/report.md", "Text.");
        write("work/misnamed/Sums.java", RIGHT);
        write("work/misnamed/report.docx", "Text.");
        write("work/misnamed/final.pdf", "%PDF");
        mark();
        assertThat(report("done").files()).map(MarkedFile::path).containsExactly("Sums.java", "Report (1).md");
        assertThat(flags("done")).isEmpty();
        assertThat(report("prose").status()).isEqualTo(Status.AWAITING_MARKING);
        assertThat(flags("prose")).noneMatch(flag -> flag.contains("report.md"));
        assertThat(flags("misnamed"))
                .singleElement()
                .asString()
                .contains("`poster.pdf` was not found", "final.pdf")
                .doesNotContain("report.docx");

        override("--task", "5", "--mark", "1");
        write("work/done/poster.pdf", "b".repeat(1_100_000));
        mark();
        assertThat(flags("done")).containsExactly("Staff set the mark of task 5 when other work counted.");
    }

    @Test
    void aGroupsCommentReachesFeedbackAndStaffCanChooseTheFile() throws IOException {
        scheme(SCHEME);
        write("work/done/Sums.java", SQUARES);
        write("work/done/last/Attempt.txt", RIGHT);
        write("work/alike/Sums.java", "// Squares.\n" + SQUARES);
        write("work/other/Sums.java", RIGHT.replace("2 * n", "n"));
        mark();
        try (Ledger ledger = Ledger.open(folder.resolve("out"))) {
            MarkedAssignment assignment = MarkedAssignment.of(ledger, "sums", null);
            MistakeGroup.allIn(Scripts.of(assignment).orElseThrow())
                    .get(0)
                    .write(0, "You square it.", "1.5", true, STAFF);
            SavedComments.write(folder.resolve("sums"), assignment);
            new Overrides(assignment, "done").chooseFile("last/Attempt.txt", "Sums.java", STAFF);
        }
        mark();
        assertThat(marks())
                .contains(
                        "alike,awaiting-marking,,11,,1.5,",
                        "done,awaiting-marking,,11,,4,",
                        "other,awaiting-marking,,11,,0,");

        mark("--feedback");
        assertThat(report("alike").comments()).map(ReportComment::text).containsExactly("You square it.");
        assertThat(report("alike").mark()).isZero();
        assertThat(report("alike").outOf()).isEqualByComparingTo("4");
        assertThat(report("other").comments()).isEmpty();
    }

    @Test
    void aSoundSchemePassesThoughNoSolutionHasAReport() throws IOException {
        scheme(SCHEME);
        write("sums/handout/Sums.java", RIGHT.replace("return 2 * n;", "throw new UnsupportedOperationException();"));
        write("sums/handout/report.md", "# Report");
        write("sums/also-correct/adds/Sums.java", RIGHT.replace("2 * n", "n + n"));
        Cli verified = Cli.inThisJvm("verify", folder.resolve("sums"));
        assertThat(verified.exit()).as(verified.out() + verified.err()).isZero();
    }

    @Test
    void aSchemeMayHaveOnlyManualTasks() throws IOException {
        write(
                "sums/assignment.yaml",
                "parts:\n  - tasks: [{title: Essay, marks: 10, manual: true, rubric: {Secret: 10}}]\n");
        write("sums/handout/essay.md", "# Essay");
        write("work/done/essay.md", "Text.");
        mark();
        assertThat(report("done").files()).map(MarkedFile::path).containsExactly("essay.md");
        assertThat(override("--task", "1", "--mark", "7").out()).contains("-> 7/10");

        Path kit = folder.resolve("kit");
        for (Cli command : List.of(
                Cli.inThisJvm("verify", folder.resolve("sums")),
                Cli.inThisJvm("kit", folder.resolve("sums"), "--out", kit),
                Cli.inThisJvm("check", kit))) {
            assertThat(command.exit()).as(command.out() + command.err()).isZero();
        }
        assertThat(kit.resolve("marker-kit/assignment.yaml")).content().doesNotContain("Secret");
    }

    private void scheme(String yaml) throws IOException {
        write("sums/assignment.yaml", yaml);
        write("sums/Sums.java", RIGHT);
    }

    private void write(String path, String text) throws IOException {
        Folders.write(folder.resolve(path), text);
    }

    private Cli mark(String... options) {
        return Cli.inThisJvm(Stream.concat(
                        Stream.of(
                                "mark", folder.resolve("sums"), folder.resolve("work"), "--out", folder.resolve("out")),
                        Stream.of(options))
                .toArray());
    }

    private Cli override(String... options) {
        return Cli.inThisJvm(Stream.concat(
                        Stream.of("override", folder.resolve("out"), "done", "--reason", "Read it."),
                        Stream.of(options))
                .toArray());
    }

    private String marks() throws IOException {
        return Files.readString(folder.resolve("out/marks.csv"));
    }

    private Report report(String student) throws IOException {
        return ReportJson.read(folder.resolve("out/students/" + student + "/report.json"))
                .orElseThrow();
    }

    private List<String> flags(String student) throws IOException {
        return report(student).notes().stream()
                .filter(ReportNote::needsStaff)
                .map(ReportNote::message)
                .toList();
    }
}
