package marker.engine.marking;

import java.util.List;
import java.util.stream.Stream;
import marker.engine.result.MarkedFile;
import marker.engine.result.Note;
import marker.engine.result.TaskResult;

/** One part's share of a result; {@code submitted} is whether its file was found. */
public record PartResult(
        boolean submitted, List<Note> notes, List<TaskResult> tasks, List<String> brokenRules, List<MarkedFile> files) {
    PartResult(boolean submitted, List<Note> notes, List<TaskResult> tasks, List<String> brokenRules) {
        this(submitted, notes, tasks, brokenRules, List.of());
    }

    PartResult withFiles(List<MarkedFile> marked) {
        return new PartResult(submitted, notes, tasks, brokenRules, marked);
    }

    PartResult with(List<Note> more) {
        return new PartResult(
                submitted, Stream.concat(notes.stream(), more.stream()).toList(), tasks, brokenRules, files);
    }
}
