package marker.course.deadline;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import marker.course.export.Gradescope;
import marker.course.export.JUnitXml;
import marker.course.export.MarkedFolder;
import marker.course.summary.Summary;
import marker.course.testing.WordMarker;
import marker.engine.result.Deduction;
import marker.engine.result.Result;
import marker.engine.submission.Submission;
import org.junit.jupiter.api.Test;

/** Work that says "loop" breaks a rule that costs 2. */
class DeductionsTest extends CourseFixture {
    private final WordMarker withARule = new WordMarker() {
        @Override
        public Result mark(Submission submission) {
            boolean breaksIt =
                    submission.files().stream().anyMatch(file -> new String(file.content(), UTF_8).contains("loop"));
            return super.mark(submission)
                    .with(
                            breaksIt
                                    ? List.of(new Deduction("no-loops", BigDecimal.valueOf(2), List.of("1", "2")))
                                    : List.of());
        }
    };

    @Override
    Summary summary() {
        return course.mark(withARule, (row, done, total) -> {});
    }

    private Path file(String student, String name) {
        return course.out.resolve("words/students").resolve(student).resolve(name);
    }

    @Test
    void everyOutputShowsWhyTheMarkIsNotTheSumOfItsTasks() throws IOException {
        course.write(true, DEADLINE, "late: {per-day: 10%}");
        course.push("late", LATE, "first second loop");
        course.push("little", IN_TIME, "first loop");
        Summary summary = summary();

        assertThat(file("late", "report.json"))
                .content()
                .contains(
                        "\"mark\": 7,",
                        "\"rawMark\": 10,",
                        "\"rule\": \"no-loops\"",
                        "\"marks\": 2",
                        "\"penalty\": 1,");
        assertThat(file("late", "report.html"))
                .content()
                .contains(
                        "The tasks earned 10. From that, the marker took 2 for breaking the rule no-loops.",
                        "a further 1.");
        assertThat(course.report("little").mark()).isZero();
        assertThat(course.report("little").deducted()).isEqualByComparingTo("0.5");
        assertThat(summary.rows().get(0).standing().labels()).containsExactly("Rules −2", "Late −1");

        MarkedFolder marked = MarkedFolder.read(course.out.resolve("words"));
        JUnitXml.write(marked, course.out.resolve("all.xml"));
        assertThat(course.out.resolve("all.xml"))
                .content()
                .contains("A deduction of 2 for breaking the rule no-loops.");
        Gradescope.write(marked, course.out.resolve("gradescope"));
        assertThat(course.out.resolve("gradescope/late/results.json"))
                .content()
                .contains("\"score\" : 7,", "Marks were taken off for breaking the rule no-loops.");

        rule("late", "9", null);
        assertThat(course.report("late").mark()).isEqualByComparingTo("9");
        assertThat(course.report("late").withoutOverride().mark()).isEqualByComparingTo("7");
    }

    @Test
    void aRuleCostsOnceOverSeveralDeadlines() throws IOException {
        course.write(true, DEADLINE, "task-deadlines: [{tasks: 2, deadline: 2025-03-27 12:00}]");
        course.push("always", EARLY, "first second loop");
        course.push("afterwards", EARLY, "second");
        course.push("afterwards", IN_TIME, "first second loop");
        summary();
        assertThat(course.report("always").mark()).isEqualByComparingTo("8");
        assertThat(course.report("afterwards").mark()).isEqualByComparingTo("9.5");
    }

    @Test
    void aLatePushThatOnlyKeepsTheRuleCounts() throws IOException {
        course.write(true, DEADLINE, "late: {per-day: 10%, counts: latest}");
        course.push("mends", IN_TIME, "first second loop");
        course.push("mends", LATE, "first second");
        course.push("breaks", IN_TIME, "first second");
        course.push("breaks", LATE, "first second loop");
        summary();
        assertThat(course.report("mends").mark()).isEqualByComparingTo("9");
        assertThat(course.report("breaks").mark()).isEqualByComparingTo("10");
    }
}
