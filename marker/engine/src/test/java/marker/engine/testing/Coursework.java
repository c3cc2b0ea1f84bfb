package marker.engine.testing;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import marker.engine.result.Outcome;

/**
 * One small coursework, with a task each for the functions {@code twice}, {@code square} and {@code next}.
 *
 * @param path of the student's file
 * @param staffFiles paths and texts in turn, without the reference solution
 * @param solutionForm the whole file, with {@code %s} in place of {@code square}
 * @param squareForm that function, with {@code %s} in place of its result, which may use {@code n}
 * @param faults results that go wrong, each with the outcome that it must have
 */
public record Coursework(
        String path, List<String> staffFiles, String solutionForm, String squareForm, Map<String, Outcome> faults) {
    /** Only the hidden check or test holds it. */
    public static final String SECRET = "86420";

    public static final String TOP = "id: sample\ntime-limit: 3s\nheap: 64m\n";

    public static final String TASKS_OF_CHECKS = """
                tasks:
                  - {title: twice, marks: 1, checks: ['twice(2)', {for: {n: 'int(-9, 9)'}, call: 'twice(n)'}]}
                  - {title: square, marks: 1, checks: ['square(3)', {call: 'square(86420)', hidden: true}]}
                  - {title: next, marks: 1, checks: ['next(1)']}
            """;

    /** For a solution that has the helpers {@code spin}, {@code quit}, {@code hoard} and {@code dive}. */
    public static final Map<String, Outcome> EVERY_FAULT = Map.of(
            "n + n",
            Outcome.WRONG_ANSWER,
            "1 / (n - n)",
            Outcome.EXCEPTION,
            "\"text\"",
            Outcome.WITHHELD,
            "n * (n",
            Outcome.WITHHELD,
            "spin()",
            Outcome.TIMED_OUT,
            "quit()",
            Outcome.EXITED,
            "hoard()",
            Outcome.OUT_OF_MEMORY,
            "dive()",
            Outcome.STACK_OVERFLOW);

    public Path folder() {
        return Schemes.folder(Stream.concat(staffFiles.stream(), Stream.of(path, solution(square("n * n"))))
                .toArray(String[]::new));
    }

    public String square(String result) {
        return squareForm.formatted(result);
    }

    /** With that text in place of {@code square}. */
    public String solution(String square) {
        return solutionForm.formatted(square);
    }
}
