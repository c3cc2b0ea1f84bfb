package marker.app.marking;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import marker.course.report.Marks;
import marker.course.report.ReportDeduction;
import marker.course.text.VisibleText;
import marker.course.text.Wording;
import marker.engine.result.CheckResult;
import marker.engine.result.Difference;
import marker.engine.result.Note;
import marker.engine.result.Outcome;
import marker.engine.result.Result;
import marker.engine.result.Status;
import marker.engine.result.TaskResult;

/** One student's result for the terminal. */
final class FeedbackText {
    private static final int FAILURES_A_TASK = 3;
    private static final int PRINTED_LINES = 10;
    private static final int DIALOGUE_LINES = 40;

    private FeedbackText() {}

    static String of(Result result) {
        StringBuilder text = new StringBuilder("\n" + result.title() + "\n\n");
        result.notes().forEach(note -> text.append(of(note)).append('\n'));
        if (result.status() == Status.ERROR) {
            return text + "Your work could not be checked.";
        }
        result.tasks().forEach(task -> text.append(of(task)));
        result.deducted()
                .forEach(deduction -> text.append("RULE  A deduction of ")
                        .append(ReportDeduction.of(deduction).inWords())
                        .append(".\n"));
        return text + "\nOn the visible checks: " + Marks.text(result.mark()) + " out of " + Marks.text(result.outOf())
                + ". Final marking has more.";
    }

    private static String of(Note note) {
        String place = Wording.place(note.file(), note.line());
        StringBuilder text = new StringBuilder(Wording.of(note.kind()) + (note.line() == null ? "" : " (" + place + ")")
                + ": " + note.message() + "\n");
        String line = note.sourceLine();
        if (line != null && note.column() != null) {
            String before = VisibleText.of(line.substring(0, Math.min(line.length(), note.column() - 1)));
            text.append("    ")
                    .append(line)
                    .append("\n    ")
                    .append(before.replaceAll("[^\t]", " "))
                    .append("^\n");
        }
        return text + (note.detail() == null ? "" : note.detail().indent(4));
    }

    private static String of(TaskResult task) {
        String verdict = task.checks().isEmpty()
                ? "  - "
                : task.checks().stream().allMatch(CheckResult::passed) ? "pass" : "FAIL";
        StringBuilder details = new StringBuilder(task.explanation() == null ? "" : task.explanation() + "\n");
        List<CheckResult> failed = task.checks().stream()
                .filter(check -> !check.passed() && check.outcome() != Outcome.NOT_RUN)
                .toList();
        // One missing function fails many checks with one message.
        Set<String> said = new HashSet<>();
        List<CheckResult> shown = failed.stream()
                .filter(check -> check.actual() != null || said.add(String.valueOf(check.message())))
                .limit(FAILURES_A_TASK)
                .toList();
        shown.forEach(check -> details.append(of(check)));
        if (failed.size() > shown.size()) {
            details.append("... and ")
                    .append(Wording.count(failed.size() - shown.size(), "more failed check"))
                    .append(".\n");
        }
        if (!failed.isEmpty() && !task.output().isBlank()) {
            details.append("The start of what your code printed:\n")
                    .append(task.output()
                            .lines()
                            .limit(PRINTED_LINES)
                            .collect(joining("\n"))
                            .indent(2));
        }
        return verdict + "  Task " + task.id() + ": " + task.title() + "  " + Marks.text(task.mark()) + "/"
                + Marks.text(task.outOf()) + "\n" + details.toString().indent(6);
    }

    private static String of(CheckResult check) {
        List<String> lines = new ArrayList<>();
        if (check.actual() != null) {
            lines.add("expected: " + check.expected());
            lines.add("yours:    " + check.actual());
        }
        Difference difference = check.difference();
        if (difference != null
                && !(check.expected().equals(difference.expected())
                        && Objects.equals(check.actual(), difference.actual()))) {
            lines.add(difference.description()
                    + (difference.expected() == null ? "" : " Expected " + difference.expected() + ".")
                    + (difference.actual() == null ? "" : " Found " + difference.actual() + "."));
        }
        if (check.dialogue().stream()
                .anyMatch(turn -> !turn.printed().isEmpty() && !turn.typed().isEmpty())) {
            String dialogue = check.dialogue().stream()
                    .map(turn -> turn.printed() + turn.typed())
                    .collect(joining());
            lines.add("At a terminal:");
            dialogue.lines().limit(DIALOGUE_LINES).forEach(line -> lines.add("  " + line));
            dialogue.lines().skip(DIALOGUE_LINES).limit(1).forEach(line -> lines.add("  ..."));
        }
        Stream.ofNullable(check.message()).forEach(lines::add);
        Stream.ofNullable(check.hint()).forEach(hint -> lines.add("Hint: " + hint));
        return check.call() + "\n" + String.join("\n", lines).indent(2);
    }
}
