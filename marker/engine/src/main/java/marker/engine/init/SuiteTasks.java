package marker.engine.init;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import marker.common.BadInputException;
import marker.engine.AssignmentMarker;
import marker.engine.assignment.Assignment;
import marker.engine.assignment.Task;
import marker.engine.result.TaskResult;
import marker.engine.submission.FolderSubmission;
import marker.engine.toolchain.SandboxedTools;

/** A suite's usual tasks serve a draft, unless they would give marks to a student who has written nothing. */
final class SuiteTasks {
    private SuiteTasks() {}

    /** What the scheme must add so that the template earns nothing. It is empty if it earns nothing as it is. */
    static String of(Assignment assignment, Path handout, SandboxedTools tools, List<String> remarks)
            throws IOException {
        AssignmentMarker marker;
        try {
            marker = AssignmentMarker.open(assignment, tools);
        } catch (BadInputException shownByVerify) {
            return "";
        }
        List<TaskResult> results =
                marker.mark(FolderSubmission.read(handout, marker::wants)).tasks();
        List<String> earning = results.stream()
                .filter(SuiteTasks::earnsMarks)
                .map(TaskResult::title)
                .toList();
        if (earning.isEmpty() || results.stream().allMatch(TaskResult::hasFullMarks)) {
            return "";
        }
        remarks.add("The template passes tests of: " + String.join(", ", earning)
                + ". The scheme's comments say what was done about that.");
        StringBuilder yaml = new StringBuilder("\nparts:\n  - tasks:\n");
        for (int i = 0; i < results.size(); i++) {
            yaml.append(task(marker.assignment().tasks().get(i), results.get(i)).indent(6));
        }
        return yaml.toString();
    }

    private static boolean earnsMarks(TaskResult result) {
        return result.mark() != null && result.mark().signum() > 0;
    }

    private static String task(Task task, TaskResult ofTheTemplate) {
        if (earnsMarks(ofTheTemplate) && ofTheTemplate.hasFullMarks()) {
            return "# The template passes all of " + DraftText.scalar(task.title()) + ", so it is not a task.";
        }
        String tests = task.tests().stream()
                .map(selector -> "\n    - " + DraftText.scalar(selector.code().text()))
                .collect(joining());
        String scoring = earnsMarks(ofTheTemplate)
                ? "\n  # The template passes some of these tests. Select only the others before you add `scoring: weighted`."
                : task.weighted() ? "\n  scoring: weighted" : "";
        return "- title: " + DraftText.scalar(task.title()) + "\n  id: " + DraftText.scalar(task.id()) + "\n  marks: "
                + task.marks().toPlainString() + scoring + "\n  tests:" + tests;
    }
}
