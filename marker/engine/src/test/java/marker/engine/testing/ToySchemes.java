package marker.engine.testing;

import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import marker.engine.AssignmentMarker;
import marker.engine.result.Mode;
import marker.engine.result.Result;

/** A scheme in the toy language, with three tasks. The second function calls the first. */
public final class ToySchemes {
    public static final String SOLUTION = """
        twice(n) = 2 * n
        quadruple(n) = twice(twice(n))
        next(n) = n + 1
        """;
    public static final String TASKS = """
        - {title: twice, marks: 1, checks: ['twice(3)', {for: {n: 'int(1, 9)'}, call: 'twice(n)', cases: 20}]}
        - {title: quadruple, marks: 1, checks: ['quadruple(2)']}
        - {title: next, marks: 1, checks: ['next(1)', {call: 'next(86420)', hidden: true}]}
        """;

    private static final Map<String, AssignmentMarker> MARKERS = new ConcurrentHashMap<>();

    private ToySchemes() {}

    /** {@code top} is further top-level keys; {@code more} is further paths and texts in turn. */
    public static Path folder(String top, String tasks, String reference, String... more) {
        String yaml =
                "id: sample\nlanguage: toy 1\n" + top + "\nparts:\n  - file: work.toy\n    tasks:\n" + tasks.indent(6);
        return Schemes.folder(Stream.concat(Stream.of("assignment.yaml", yaml, "work.toy", reference), Stream.of(more))
                .toArray(String[]::new));
    }

    public static AssignmentMarker marker(String top, String tasks) {
        return MARKERS.computeIfAbsent(top + tasks, both -> Schemes.open(folder(top, tasks, SOLUTION), Mode.FINAL));
    }

    public static Result mark(String top, String work) {
        return marker(top, TASKS).mark(Schemes.submission("work.toy", work));
    }

    /** The solution with a piece replaced. */
    public static String with(String piece, String replacement) {
        return Schemes.edited(SOLUTION, piece, replacement);
    }
}
