package marker.engine.reference;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import marker.engine.assignment.Assignment;
import marker.engine.assignment.Part;
import marker.engine.key.AnswerKey;

/** Tells staff of every test that counts for nothing, and of every guess about a project's files. */
public final class SuiteWarnings {
    private SuiteWarnings() {}

    /** Each has a list, which is cut short after {@code most} items. */
    public static List<String> of(Assignment assignment, AnswerKey key, int most) {
        List<Part.OfTests> parts = assignment.partsOfTests();
        Set<String> inASuite = parts.stream()
                .flatMap(part ->
                        part.suite().sources(part.language()).keySet().stream().map(part.suite()::pathOf))
                .collect(toSet());
        Set<String> ofSomeTask = key.parts().stream()
                .flatMap(part -> part.suite().tests().stream())
                .map(test -> test.name() + " (")
                .collect(toSet());
        List<String> warnings = new ArrayList<>();
        add(
                warnings,
                "These tests count for nothing:",
                key.parts().stream()
                        .flatMap(part -> part.suite().unused().stream())
                        .filter(line -> parts.size() == 1 || ofSomeTask.stream().noneMatch(line::startsWith))
                        .toList(),
                most);
        add(
                warnings,
                "These files have tests, and are outside the suite's folder. To use them, move them into it:",
                parts.stream()
                        .flatMap(part -> part.suite().testsInTheProject(part.language()).stream())
                        .filter(path -> !inASuite.contains(path))
                        .toList(),
                most);
        add(
                warnings,
                "These files were taken for helpers of the tests, so your copies are used for every student."
                        + " If students must write one, move the tests to a folder called `test`:",
                parts.stream()
                        .flatMap(part -> part.suite().helpersBeside(part.language()).stream())
                        .toList(),
                most);
        return warnings;
    }

    private static void add(List<String> warnings, String heading, List<String> all, int most) {
        List<String> items = all.stream().distinct().toList();
        if (!items.isEmpty()) {
            warnings.add(heading
                    + items.stream().limit(most).map(item -> "\n  - " + item).collect(joining())
                    + (items.size() > most
                            ? "\n  - and " + (items.size() - most) + " more, which `marker verify` lists"
                            : ""));
        }
    }
}
