package marker.course.testing;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import marker.course.report.Report;
import marker.engine.result.CheckResult;
import marker.engine.result.MarkedFile;
import marker.engine.result.Mode;
import marker.engine.result.Note;
import marker.engine.result.Outcome;
import marker.engine.result.Result;
import marker.engine.result.Status;
import marker.engine.result.TaskResult;

/** Work with one compile error, two functions that are not written, and one wrong answer. */
public final class FaultyWork {
    public static final String PATH = "Words.java";
    public static final String CODE = """
            class Words {
                /* Keeps the letters,
                   and nothing else. */
                static String clean(String text) { return text.trimm(); }
                static int count(String text) { throw new UnsupportedOperationException(); }
                static int longest(String text) { throw new UnsupportedOperationException(); }
                static String greet(String name) { return "<b>Hello " + name + 1; }
            }
            """;
    public static final String CARETS =
            "cannot find symbol\n" + "text.trimm() + ".repeat(8) + "end\n" + " ".repeat(120) + "^";

    private FaultyWork() {}

    public static Report report() {
        CheckResult leftOut = failed("clean(\"a\")", Outcome.WITHHELD, 4)
                .withMessage("The call needs `clean`, which was left out because it does not compile.");
        String lines = "a line of output\n".repeat(12);
        CheckResult wrong = CheckResult.of("greet(\"clean()\")", Outcome.WRONG_ANSWER, false, lines + "Hello x", 1)
                .withAnswer(lines + "Hello  x", null)
                .withHint("Count the spaces.");
        Note broken = new Note(
                Note.Kind.WITHHELD,
                "`clean` was left out because it does not compile.",
                PATH,
                4,
                51,
                CODE.lines().toList().get(3),
                CARETS,
                false);
        return report(
                List.of(broken),
                task("fine", 1, 1, CheckResult.of("1", Outcome.PASSED, false, "1", 1)),
                task("1", 0, 1, unwritten("count", 5), unwritten("count", 5)),
                task("2", 0, 2, leftOut, leftOut, leftOut),
                task("3 b", 0, 1, leftOut),
                task("4", 0, 2, leftOut, unwritten("longest", 6)),
                task("5", 0, 1, wrong));
    }

    public static Report report(List<Note> notes, TaskResult... tasks) {
        List<String> names = List.of("clean", "count", "longest", "greet");
        MarkedFile file = new MarkedFile(
                PATH,
                CODE,
                8,
                List.of(tasks).stream().map(TaskResult::id).toList(),
                IntStream.range(0, names.size())
                        .mapToObj(i -> new MarkedFile.Function(names.get(i), i + 4, i + 4))
                        .toList());
        return Samples.report(
                "faulty",
                new Result("words", "Words", Mode.FINAL, "bubblewrap", Status.MARKED, notes, List.of(tasks))
                        .withFiles(List.of(file)));
    }

    public static CheckResult failed(String call, Outcome outcome, int line) {
        return CheckResult.of(call, outcome, false, "1", 1)
                .withHint("Mind the empty text.")
                .at(PATH, line);
    }

    public static TaskResult task(String id, int mark, int outOf, CheckResult... checks) {
        return new TaskResult(
                id, "Words", BigDecimal.valueOf(mark), BigDecimal.valueOf(outOf), List.of(checks), null, "", false);
    }

    private static CheckResult unwritten(String name, int line) {
        return failed(name + "(\"a\")", Outcome.NOT_IMPLEMENTED, line)
                .withMessage("The call reached a placeholder that is still to be written.");
    }
}
