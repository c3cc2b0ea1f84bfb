package marker.server.answer;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import marker.course.github.CheckRun;
import marker.course.report.Report;
import marker.engine.result.CheckResult;
import marker.engine.result.Deduction;
import marker.engine.result.Mode;
import marker.engine.result.Note;
import marker.engine.result.Outcome;
import marker.engine.result.Result;
import marker.engine.result.Status;
import marker.engine.result.TaskResult;
import marker.server.host.CommitPost;
import org.junit.jupiter.api.Test;

class PostWordingTest {
    private static final String MARKUP = "```\n@everyone ![x](https://example.org/x.png) | <b>";

    @Test
    void whatAStudentsCodeSaysStaysInCodeBlocks() {
        CheckResult check =
                new CheckResult("f(1)", Outcome.EXCEPTION, false, "2", MARKUP, null, MARKUP, null, "a.scala", 7, 1);
        TaskResult task =
                new TaskResult("1", "a | @b", new BigDecimal("0.50"), BigDecimal.ONE, List.of(check), null, "", false);
        Note note = new Note(Note.Kind.FORGIVEN, MARKUP, "a.scala", 2, null, null, null, false);
        Result result = new Result("a", "A", Mode.FEEDBACK, "none", Status.MARKED, List.of(note), List.of(task));

        CommitPost answer = new PostWording("a", "https://link").of(Report.of("student", "c", List.of(), result));

        assertThat(answer.state()).isEqualTo(CommitPost.State.MARKS_LOST);
        assertThat(answer.headline()).startsWith("0.5/1 ");
        assertThat(answer.summary().lines().filter(line -> line.contains("everyone") || line.contains("```")))
                .isNotEmpty()
                .allMatch(line -> line.startsWith("    "));
        assertThat(answer.summary()).contains("| ✗ | a \\| \\@&#8288;b | 0.5 / 1 | 0 / 1 |");
        assertThat(answer.summary())
                .containsSubsequence("Fix this first", "a.scala:7", "win back 0.5 marks", "| Task |");
        assertThat(answer.annotations()).extracting(CheckRun.Annotation::line).containsExactly(7, 2);
    }

    @Test
    void aDeductionIsARowOfItsOwn() {
        TaskResult task = new TaskResult("1", "sum", BigDecimal.ONE, BigDecimal.ONE, List.of(), null, "", false);
        Result result = new Result("a", "A", Mode.FEEDBACK, "none", Status.MARKED, List.of(), List.of(task))
                .with(List.of(new Deduction("banned", new BigDecimal("0.25"), List.of("1"))));
        CommitPost answer = new PostWording("a", "https://link").of(Report.of("student", "c", List.of(), result));
        assertThat(answer.state()).isEqualTo(CommitPost.State.MARKS_LOST);
        assertThat(answer.headline()).startsWith("0.75/1 ").endsWith("Look at: using a banned name");
        assertThat(answer.summary()).contains("| ✗ | Taken off for using a banned name | −0.25 | |");
    }
}
