package marker.course.review;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import marker.course.testing.WordMarker;
import marker.engine.result.CheckResult;
import marker.engine.result.MarkedFile;
import marker.engine.result.Mode;
import marker.engine.result.Outcome;
import marker.engine.result.Result;
import marker.engine.result.Rubric;
import marker.engine.result.SchemeSummary;
import marker.engine.result.Status;
import marker.engine.result.TaskResult;
import marker.engine.submission.Submission;

/**
 * Task 1 is out of 4, and the work's first two words are its answers to a visible and a hidden check: "3 7" is right.
 * A person marks task 2 out of 10, by levels, and task 3 out of 6, by deductions.
 */
final class DesignMarker extends WordMarker {
    Mode mode = Mode.FINAL;
    String hiddenCall = "sum(3, 4)";
    String sumOutOf = "4";
    List<TaskResult> manual = List.of(design("2", "10", "6"), style("3", "6"));

    static TaskResult design(String id, String outOf, String clear) {
        return manual(
                id,
                "Design",
                outOf,
                item("clear", "Structure", clear),
                item("muddled", "Structure", "2"),
                item("apt", "Names", "4"),
                item("vague", "Names", "1"),
                item("global", "", "1.5"));
    }

    static TaskResult style(String id, String outOf) {
        return manual(id, "Style", outOf, item("magic", "", "1"), item("long", "", "2.50"));
    }

    /** A deduction, if it has no criterion. */
    static Rubric.Item item(String id, String criterion, String marks) {
        return new Rubric.Item(id, criterion, id, new BigDecimal(marks), criterion.isEmpty());
    }

    static TaskResult manual(String id, String title, String outOf, Rubric.Item... items) {
        return new TaskResult(
                id,
                title,
                BigDecimal.ZERO,
                new BigDecimal(outOf),
                List.of(),
                null,
                "",
                false,
                new Rubric(List.of(items)));
    }

    @Override
    public SchemeSummary scheme() {
        return SchemeSummary.of(result(""));
    }

    @Override
    public Result error(String reason) {
        return scheme().error(reason);
    }

    @Override
    public String fingerprint() {
        return mode + hiddenCall + sumOutOf + manual;
    }

    @Override
    public Result mark(Submission submission) {
        calls.incrementAndGet();
        String text = submission.files().stream()
                .map(file -> new String(file.content(), UTF_8))
                .collect(joining());
        return text.contains("error") ? error("The compiler died.") : result(text);
    }

    private Result result(String text) {
        List<String> words = List.of(text.split("\\s", -1));
        List<CheckResult> checks = new ArrayList<>();
        if (!text.isEmpty()) {
            checks.add(check("sum(1, 2)", "3", words.get(0), false));
            if (mode == Mode.FINAL) {
                checks.add(check(hiddenCall, "7", words.get(1), true));
            }
        }
        BigDecimal outOf = new BigDecimal(sumOutOf);
        boolean passed = !checks.isEmpty() && checks.stream().allMatch(check -> check.outcome() == Outcome.PASSED);
        TaskResult sum = new TaskResult("1", "sum", passed ? outOf : BigDecimal.ZERO, outOf, checks, null, "", false);
        return new Result(
                        "words",
                        "Words",
                        mode,
                        "bubblewrap",
                        text.isEmpty() ? Status.NO_SUBMISSION : Status.MARKED,
                        List.of(),
                        Stream.concat(Stream.of(sum), mode == Mode.FINAL ? manual.stream() : Stream.empty())
                                .toList())
                .withFiles(
                        text.isEmpty()
                                ? List.of()
                                : List.of(new MarkedFile(
                                        "work.scala", text, (int) text.lines().count(), List.of("1"), List.of())));
    }

    private static CheckResult check(String call, String expected, String actual, boolean hidden) {
        return new CheckResult(
                call,
                expected.equals(actual) ? Outcome.PASSED : Outcome.WRONG_ANSWER,
                hidden,
                expected,
                actual,
                null,
                null,
                null,
                null,
                null,
                1);
    }
}
