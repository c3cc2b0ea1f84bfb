package marker.course.summary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import marker.course.export.GradebookSettings;
import marker.course.export.GradebookSettings.Scaling;
import marker.course.export.Gradescope;
import marker.course.export.JUnitXml;
import marker.course.export.MarkedFolder;
import marker.course.export.MoodleWorksheet;
import marker.course.html.MarkLevel;
import marker.course.html.Pages;
import marker.course.insight.Alarms;
import marker.course.report.Report;
import marker.course.testing.MarkedFolders;
import marker.course.testing.Samples;
import marker.engine.result.CheckResult;
import marker.engine.result.Mode;
import marker.engine.result.Outcome;
import marker.engine.result.Result;
import marker.engine.result.Status;
import marker.engine.result.TaskResult;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Everybody has 0 out of 0 for such a task, so it goes by its checks. */
class TaskWithNoMarksTest {
    private static final Report[] COHORT = {
        student("all", "..", ""), student("half", ".x", ""), student("none", "xx", ""), student("uncompiled", "", "")
    };

    @TempDir
    Path folder;

    @Test
    void theCohortPageGivesItsTruePassRateAndEachStudentsChecks() {
        Summary summary = Samples.summaryOf(COHORT);
        assertThat(summary.partPasses(summary.tasks().get(0))).isOne();
        Document page = Jsoup.parse(Pages.cohort(summary, "marks.csv"));
        assertThat(page.select(".rate").eachText()).containsExactly("25% 1 of 4", "– 0 of 0");
        assertThat(page.select("tbody td:nth-child(4)"))
                .extracting(cell -> cell.text() + " " + cell.className())
                .containsExactly("2/2 number full", "1/2 number part", "0/2 number zero", "– number unmarked");
    }

    @Test
    void aStudentsPageTicksItOnlyIfItsChecksPassed() {
        assertThat(COHORT)
                .extracting(report -> MarkLevel.of(report.tasks().get(0)).symbol())
                .containsExactly("✓", "◐", "✗", "–");
    }

    @Test
    void exportsDoNotPassWorkThatRanNoChecks() throws IOException {
        MarkedFolder marked = MarkedFolder.read(MarkedFolders.write(folder, COHORT[3]));
        JUnitXml.write(marked, folder.resolve("junit.xml"));
        assertThat(folder.resolve("junit.xml"))
                .content()
                .contains("tests=\"2\" failures=\"0\" errors=\"0\" skipped=\"2\"");
        Gradescope.write(marked, folder.resolve("results.json"));
        assertThat(folder.resolve("results.json"))
                .content()
                .contains("max_score")
                .doesNotContain("passed");
    }

    @Test
    void aSchemeWithNoMarksIsNotScaledIntoZeros() throws IOException {
        MarkedFolder marked = MarkedFolder.read(MarkedFolders.write(folder, COHORT));
        Path worksheet = Files.writeString(
                folder.resolve("worksheet.csv"), "Identifier,Username,Grade,Maximum Grade\nParticipant 1,all,,100\n");
        assertThatThrownBy(() -> MoodleWorksheet.fill(
                        marked, worksheet, folder.resolve("x.csv"), GradebookSettings.USUAL.withScaling(Scaling.SCALE)))
                .hasMessageContaining("the scheme has no marks");
    }

    @Test
    void inASchemeWithNoMarksThoseWhoFailTheOtherTasksAreNotCalledStrong() {
        assertThat(Alarms.of(fiveWho("x", "x", "x"))).isEmpty();
        assertThat(Alarms.of(fiveWho("x", ".", "."))).hasSize(1);
    }

    private static Summary fiveWho(String... tasks) {
        return Samples.summaryOf(
                IntStream.range(0, 5).mapToObj(n -> student("s" + n, tasks)).toArray(Report[]::new));
    }

    /** A text for each task, with a character for each check: a dot if it passed. */
    private static Report student(String id, String... tasks) {
        List<TaskResult> results = IntStream.range(0, tasks.length)
                .mapToObj(n -> new TaskResult(
                        String.valueOf(n + 1),
                        "practice",
                        BigDecimal.ZERO,
                        BigDecimal.ZERO,
                        tasks[n].chars().mapToObj(TaskWithNoMarksTest::check).toList(),
                        null,
                        "",
                        false))
                .toList();
        return Samples.report(id, new Result("a", "A", Mode.FINAL, "none", Status.MARKED, List.of(), results));
    }

    private static CheckResult check(int answer) {
        Outcome outcome = answer == '.' ? Outcome.PASSED : Outcome.WRONG_ANSWER;
        return new CheckResult(
                "f(1)", outcome, false, ".", Character.toString(answer), null, null, null, null, null, 1);
    }
}
