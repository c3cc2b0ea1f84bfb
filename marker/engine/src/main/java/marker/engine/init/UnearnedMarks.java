package marker.engine.init;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import marker.engine.AssignmentMarker;
import marker.engine.assignment.Task;
import marker.engine.key.SuiteKey;
import marker.engine.result.CheckResult;
import marker.engine.result.TaskResult;
import marker.engine.submission.FolderSubmission;

/** A suite's usual tasks serve a draft, unless they would give marks to a student who has written nothing. */
final class UnearnedMarks {
    /** A report's name for a test that is one plain method. */
    private static final Pattern METHOD = Pattern.compile("([\\w.]+): (\\w+)(\\(\\))?");

    private final AssignmentMarker marker;
    private final List<TaskResult> results;

    UnearnedMarks(AssignmentMarker marker, Path handout) throws IOException {
        this.marker = marker;
        this.results =
                marker.mark(FolderSubmission.read(handout, marker::wants)).tasks();
    }

    /** The titles of those in which the template earns marks. None if no task would be left without them. */
    List<String> tasks() {
        return results.stream().allMatch(TaskResult::hasFullMarks)
                ? List.of()
                : results.stream()
                        .filter(UnearnedMarks::earnsMarks)
                        .map(TaskResult::title)
                        .toList();
    }

    /** The scheme's parts, with tasks in which it earns none. */
    String parts() {
        return IntStream.range(0, results.size())
                .mapToObj(task -> yamlOf(task).indent(6))
                .collect(joining("", "\nparts:\n  - tasks:\n", ""));
    }

    private static boolean earnsMarks(TaskResult result) {
        return result.mark() != null && result.mark().signum() > 0;
    }

    private String yamlOf(int number) {
        Task task = marker.assignment().tasks().get(number);
        TaskResult result = results.get(number);
        List<String> selectors =
                task.tests().stream().map(selector -> selector.code().text()).toList();
        String scoring = task.weighted() ? "scoring: weighted\n" : "";
        if (earnsMarks(result) && result.hasFullMarks()) {
            return "# The template passes all of " + DraftText.scalar(task.title()) + ", so it is not a task.";
        } else if (earnsMarks(result)) {
            Optional<List<String>> failed = failedTestsOf(number);
            scoring = failed.isPresent()
                    ? scoring + "# The template passes its other tests, so they count for nothing.\n"
                    : "# The template passes some of these tests. Select only the others before you add `scoring: weighted`.\n";
            selectors = failed.orElse(selectors);
        }
        String id = task.id().contains("$") ? "" : "id: " + DraftText.scalar(task.id()) + "\n";
        String tests = selectors.stream()
                .map(selector -> "\n  - " + DraftText.scalar(selector))
                .collect(joining());
        return "- title: " + DraftText.scalar(task.title()) + "\n"
                + (id + "marks: " + task.marks().toPlainString() + "\n" + scoring + "tests:" + tests).indent(2);
    }

    /** A selector for each, if each has its method's name. */
    private Optional<List<String>> failedTestsOf(int task) {
        Set<String> failed = results.get(task).checks().stream()
                .filter(check -> !check.passed())
                .map(CheckResult::call)
                .collect(toSet());
        List<String> selectors = new ArrayList<>();
        for (SuiteKey.TestKey test : marker.key().parts().get(0).suite().tests()) {
            if (test.task() == task && failed.contains(test.name())) {
                Matcher name = METHOD.matcher(test.name());
                if (!name.matches() || !test.id().matches("(?s).*\\b" + name.group(2) + "\\b.*")) {
                    return Optional.empty();
                }
                selectors.add(name.group(1) + "#" + name.group(2));
            }
        }
        return Optional.of(selectors).filter(all -> !all.isEmpty());
    }
}
