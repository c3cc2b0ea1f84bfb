package marker.engine.verify;

import java.util.ArrayList;
import java.util.List;
import marker.engine.result.CheckResult;
import marker.engine.result.Note;
import marker.engine.result.Outcome;
import marker.engine.result.Result;
import marker.engine.result.TaskResult;

/** Where a result is not what it should be, a line for each. */
final class Shortfalls {
    private Shortfalls() {}

    /** For a solution that should get full marks. */
    static List<String> of(Result result) {
        List<String> problems = new ArrayList<>(troubles(result.notes()));
        for (TaskResult task : result.tasks()) {
            task.checks().stream()
                    .filter(check -> !check.passed())
                    .findFirst()
                    .ifPresent(check -> problems.add("task " + task.id() + ", " + check.call() + ": "
                            + (check.actual() == null
                                    ? check.message()
                                    : "expected " + check.expected() + ", got " + check.actual())));
        }
        return problems;
    }

    static List<List<Outcome>> verdicts(Result result) {
        return result.tasks().stream()
                .map(task -> task.checks().stream().map(CheckResult::outcome).toList())
                .toList();
    }

    static List<String> troubles(List<Note> notes) {
        return notes.stream()
                .filter(note -> note.kind() != Note.Kind.FORGIVEN && note.kind() != Note.Kind.INFO)
                .map(note -> (note.line() == null ? "" : note.file() + ":" + note.line() + ": ")
                        + note.message()
                        + (note.detail() == null ? "" : " " + note.detail().replace('\n', ' ')))
                .toList();
    }
}
