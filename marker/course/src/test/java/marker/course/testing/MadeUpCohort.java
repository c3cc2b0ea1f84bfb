package marker.course.testing;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import marker.course.report.Report;
import marker.engine.result.CheckResult;
import marker.engine.result.DefinitionsNote;
import marker.engine.result.Mode;
import marker.engine.result.Note;
import marker.engine.result.Outcome;
import marker.engine.result.Result;
import marker.engine.result.Status;
import marker.engine.result.TaskResult;

/** Results for a scheme of up to seven tasks, each of one mark and two checks. */
public final class MadeUpCohort {
    private static final List<String> TITLES =
            List.of("get_wordle_list", "removeN", "score", "iscore", "evil", "frequencies", "ranked_evil");

    private MadeUpCohort() {}

    /**
     * A character for each task: {@code .} is right, {@code ?} not written, {@code !} an exception, {@code ~} a
     * time-out, {@code *} a wrong answer of the student's own, and a letter one that others may share.
     */
    public static Report student(String id, String answers, Note... notes) {
        List<TaskResult> tasks = IntStream.range(0, answers.length())
                .mapToObj(task -> task(id, task, answers.charAt(task)))
                .toList();
        return Samples.report(
                id,
                new Result("wordle", "Evil Wordle", Mode.FINAL, "bubblewrap", Status.MARKED, List.of(notes), tasks));
    }

    /** Seeded. Two in five of those who write task 6 agree against the reference, and some need a person. */
    public static List<Report> of(int size) {
        Random random = new Random(1);
        List<Report> reports = new ArrayList<>();
        for (int i = 0; i < size; i++) {
            String id = String.format(Locale.ROOT, "k%07d", 2_400_000 + i);
            if (i % 100 == 7) {
                reports.add(unmarked(id, Status.ERROR));
            } else if (i % 25 == 3) {
                reports.add(unmarked(id, Status.NO_SUBMISSION));
            } else {
                reports.add(student(id, answers(random), notes(i)));
            }
        }
        return reports;
    }

    private static String answers(Random random) {
        double skill = Math.sqrt(random.nextDouble());
        StringBuilder answers = new StringBuilder();
        for (int task = 0; task < TITLES.size(); task++) {
            boolean right = random.nextDouble() < skill + 0.25 - 0.04 * task;
            char usual = task == 5 && random.nextInt(5) < 2 ? 'z' : '.';
            answers.append(right ? usual : "aaabb*!~??".charAt(random.nextInt(10)));
        }
        return answers.toString();
    }

    private static Note[] notes(int student) {
        String message = student % 40 == 0
                ? "Task 5 passed, but used " + (20 + student % 9) + "s of its 30s."
                : student % 250 == 11 ? "Marked a/wordle.scala and not b/wordle.scala. Either could be meant." : null;
        Note values = DefinitionsNote.of("wordle.scala", "val secrets = List(\"doses\")\nval unused = 1");
        return message == null
                ? new Note[] {values}
                : new Note[] {values, Note.of(Note.Kind.INFO, message).forStaff()};
    }

    private static Report unmarked(String id, Status status) {
        BigDecimal mark = status == Status.ERROR ? null : BigDecimal.ZERO;
        List<TaskResult> tasks = IntStream.range(0, TITLES.size())
                .mapToObj(task -> new TaskResult(
                        String.valueOf(task + 1), TITLES.get(task), mark, BigDecimal.ONE, List.of(), null, "", false))
                .toList();
        List<Note> notes = status == Status.ERROR
                ? List.of(Note.of(Note.Kind.ERROR, "The repository course/wordle-" + id + " cannot be reached."))
                : List.of();
        return Samples.report(id, new Result("wordle", "Evil Wordle", Mode.FINAL, "bubblewrap", status, notes, tasks));
    }

    private static TaskResult task(String id, int task, char answer) {
        List<CheckResult> checks = List.of(
                check(id, TITLES.get(task) + "(\"chess\", \"caves\")", answer == 'b' ? '.' : answer),
                check(id, TITLES.get(task) + "(secrets, \"slide\")", answer));
        BigDecimal mark = answer == '.' ? BigDecimal.ONE : answer == 'b' ? new BigDecimal("0.5") : BigDecimal.ZERO;
        return new TaskResult(
                String.valueOf(task + 1), TITLES.get(task), mark, BigDecimal.ONE, checks, null, "", false);
    }

    private static CheckResult check(String id, String call, char answer) {
        String expected = "List(10, 0, 1)";
        Outcome outcome = switch (answer) {
            case '.' -> Outcome.PASSED;
            case '?' -> Outcome.NOT_IMPLEMENTED;
            case '!' -> Outcome.EXCEPTION;
            case '~' -> Outcome.TIMED_OUT;
            default -> Outcome.WRONG_ANSWER;
        };
        String wrong = "List(10, " + (answer == '*' ? id : String.valueOf(answer - 'a' + 1)) + ", 1)";
        String actual = answer == '.' ? expected : outcome == Outcome.WRONG_ANSWER ? wrong : null;
        String message = answer == '!'
                ? "The call threw MatchError (List()), at line " + Math.floorMod(id.hashCode(), 90)
                        + " of wordle.scala."
                : null;
        return new CheckResult(call, outcome, false, expected, actual, null, message, null, null, null, 1);
    }
}
