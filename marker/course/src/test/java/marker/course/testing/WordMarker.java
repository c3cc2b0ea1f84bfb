package marker.course.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import marker.engine.Marker;
import marker.engine.result.Mode;
import marker.engine.result.Note;
import marker.engine.result.Result;
import marker.engine.result.SchemeSummary;
import marker.engine.result.Status;
import marker.engine.result.TaskResult;
import marker.engine.submission.Submission;

/** Gives a task's marks to a submission that holds the task's title as a word. */
public class WordMarker implements Marker {
    public final AtomicInteger calls = new AtomicInteger();
    private final String assignment;
    private final Mode mode;

    public WordMarker() {
        this("words", Mode.FINAL);
    }

    public WordMarker(String assignment, Mode mode) {
        this.assignment = assignment;
        this.mode = mode;
    }

    @Override
    public SchemeSummary scheme() {
        return SchemeSummary.of(result(Status.NO_SUBMISSION, List.of(), ""));
    }

    @Override
    public boolean wants(String path) {
        return Folders.isScala(path);
    }

    @Override
    public Result mark(Submission submission) {
        calls.incrementAndGet();
        String text = submission.files().stream()
                .map(file -> new String(file.content(), UTF_8))
                .collect(joining());
        if (text.contains("throw")) {
            throw new IllegalStateException("a bug");
        }
        if (text.contains("overflow")) {
            throw new StackOverflowError();
        }
        return text.contains("error")
                ? error("The compiler died.")
                : result(text.isEmpty() ? Status.NO_SUBMISSION : Status.MARKED, List.of(), text);
    }

    @Override
    public Result error(String reason) {
        return result(Status.ERROR, List.of(Note.of(Note.Kind.ERROR, reason)), null);
    }

    @Override
    public String fingerprint() {
        return assignment + mode;
    }

    private Result result(Status status, List<Note> notes, String text) {
        return new Result(
                assignment,
                "Words",
                mode,
                "bubblewrap",
                status,
                notes,
                List.of(task("1", "first", "0.50", text), task("2", "second", "9.50", text)));
    }

    private static TaskResult task(String id, String word, String marks, String text) {
        BigDecimal outOf = new BigDecimal(marks);
        BigDecimal mark = text == null ? null : text.contains(word) ? outOf : BigDecimal.ZERO;
        return new TaskResult(id, word, mark, outOf, List.of(), null, "", false);
    }
}
