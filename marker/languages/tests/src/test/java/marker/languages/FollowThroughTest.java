package marker.languages;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import marker.engine.result.Mode;
import marker.engine.result.Result;
import marker.engine.result.TaskResult;
import marker.engine.testing.Schemes;
import marker.languages.testing.Chain;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FollowThroughTest {
    private static final String REFERENCE = Chain.withFirst(
                    "import scala.math.abs\nprivate val factor = abs(-2)\nprivate def secret(n: Int): Int = { println(\"reference\"); n * factor }")
            .replace("n * 2", "secret(n)");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            def twice(n: Int): Int = { println("mine"); n * 3 } | twice(twice(n))   | 0 1 1 1
            def twice(n: Int): Int = (                          | twice(twice(n))   | 0 1 1 1
            // not written                                      | twice(twice(n))   | 0 1 1 1
            def twice(n: Int): Int = n * 3                      | twice(n)          | 0 1 0 1
            def twice(n: Int): Int = n * 3                      | secret(twice(n))  | 0 1 0 1
            """)
    void oneBugCostsOnce(String twice, String quadruple, String marks) {
        for (String language : List.of(Schemes.SCALA_3, Schemes.SCALA_2)) {
            Result result = Schemes.mark(
                    Schemes.marker(Chain.yaml(language, "follow-through: true"), REFERENCE),
                    Chain.with(Chain.TWICE, twice).replace("twice(twice(n))", quadruple));
            TaskResult third = result.tasks().get(2);
            assertThat(Schemes.marks(result)).as(language).isEqualTo(marks);
            assertThat(String.valueOf(third.explanation())
                            .startsWith("Follow-through marks: this task's code uses `twice`"))
                    .isEqualTo(third.hasFullMarks());
            assertThat(third.output()).doesNotContain("reference");
        }
    }

    @Test
    void aJavaFunctionBringsAFieldThatSharesItsDeclaration() {
        String scheme =
                "language: java 17\nfollow-through: true\nparts: [{file: Work.java, tasks: [{title: a, marks: 1, checks: [top()]}, {title: b, marks: 1, checks: [next()]}]}]";
        String next = "static int next() { return top() + 1; } }";
        Path folder = Schemes.folder(
                "assignment.yaml",
                scheme,
                "Work.java",
                "class Work { static final int LOW = 1, HIGH = 9; static int top() { return HIGH; } " + next);

        Result result = Schemes.open(folder, Mode.FINAL)
                .mark(Schemes.submission("Work.java", "class Work { static int top() { return 8; } " + next));

        assertThat(Schemes.marks(result)).isEqualTo("0 1");
    }

    @Test
    void aTaskThatRanOutOfTimeIsNotLifted() {
        String slowForTwo = "{ while (n == 2) {}; n * 3 }";

        assertThat(Schemes.marks(Schemes.mark(
                        Schemes.marker(Chain.yaml(Schemes.SCALA_2, "follow-through: true\ntime-limit: 1s"), REFERENCE),
                        Chain.with("n * 2", slowForTwo))))
                .isEqualTo("0 1 0 1");
    }

    @Test
    void aTaskCanOptOut() {
        String scheme = Chain.yaml(Schemes.SCALA_2, "follow-through: true")
                .replace("marks: 1", "marks: 1\n        follow-through: false");

        assertThat(Schemes.marks(Schemes.mark(Schemes.marker(scheme, REFERENCE), Chain.with("n * 2", "n * 3"))))
                .isEqualTo("0 1 0 1");
    }

    @Test
    void feedbackNeverMeetsTheReference() {
        Path folder = Schemes.folder(
                "assignment.yaml", Chain.yaml(Schemes.SCALA_2, "follow-through: true"), "work.scala", REFERENCE);
        assertThat(Schemes.marks(Schemes.mark(Schemes.open(folder, Mode.FEEDBACK), Chain.with("n * 2", "n * 3"))))
                .isEqualTo("0 1 0 1");
    }
}
