package marker.engine.result;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * One of the student's own files, as it was handed in.
 *
 * @param text all of it, or its first lines if it is large
 * @param lines how many the whole file has
 * @param tasks the ids of the tasks that it was marked for
 * @param functions its functions and values, so that a wrong answer can lead to the code that gave it
 */
public record MarkedFile(String path, String text, int lines, List<String> tasks, List<Function> functions) {
    /** Starts the detail of a note that stands for a file which cannot be shown. */
    public static final String DIGEST = "SHA-256 ";

    /** A definition, from its first line to its last. */
    public record Function(String name, int line, int lastLine) {}

    public MarkedFile {
        tasks = List.copyOf(tasks);
        functions = List.copyOf(functions);
    }

    public MarkedFile forTasks(List<String> ids) {
        return new MarkedFile(path, text, lines, ids, functions);
    }

    /** A file that was marked more than once with the same text is listed once, with all its tasks. */
    public static List<MarkedFile> merged(Stream<MarkedFile> files) {
        Map<List<String>, MarkedFile> distinct = new LinkedHashMap<>();
        files.forEach(file -> distinct.merge(
                List.of(file.path, file.text),
                file,
                (first, second) -> first.forTasks(Stream.concat(first.tasks.stream(), second.tasks.stream())
                        .distinct()
                        .toList())));
        return new ArrayList<>(distinct.values());
    }
}
