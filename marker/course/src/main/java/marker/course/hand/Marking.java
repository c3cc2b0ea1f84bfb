package marker.course.hand;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import marker.common.Digest;
import marker.course.action.Kind;
import marker.course.report.Marks;
import marker.course.report.Report;
import marker.course.text.Wording;
import marker.engine.result.MarkedFile;
import marker.engine.result.Rubric;
import org.jspecify.annotations.Nullable;

/**
 * One person's marking of one script. Each save is a whole new one.
 *
 * @param tasks by the ids of manual tasks
 * @param comment on the whole work
 * @param done false for a draft, which counts for nothing
 * @param work the {@link #workOf} the report that the marker saw
 */
public record Marking(Map<String, Entry> tasks, List<Comment> comments, String comment, boolean done, String work) {
    public static final Kind<Marking> KIND = new Kind<>("marking", Marking.class);

    public static final Marking EMPTY = new Marking(Map.of(), List.of(), "", false, "");

    /**
     * What was entered for one task.
     *
     * @param chosen as the rubric had them then, in case it drops one
     * @param mark typed in, and then it is the mark; null if the rubric gives it
     * @param outOf the task's maximum then
     */
    public record Entry(List<Rubric.Item> chosen, @Nullable BigDecimal mark, String comment, BigDecimal outOf) {}

    /**
     * A comment on a line.
     *
     * @param file empty, with line 0, for a comment from the bank that is about the whole work
     * @param bank the id of a comment in the bank, whose text is then used; otherwise empty
     */
    public record Comment(String file, int line, String text, String bank) {}

    /** A digest of what a marker reads. A change to any other file is no reason to mark again. */
    public static String workOf(Report report) {
        Digest digest = new Digest();
        report.files().forEach(file -> digest.add(file.text()).add(String.valueOf(file.lines())));
        report.notes().stream()
                .map(note -> String.valueOf(note.detail()))
                .filter(detail -> detail.startsWith(MarkedFile.DIGEST))
                .forEach(digest::add);
        return digest.hex();
    }

    @Override
    public String toString() {
        String entered = tasks.entrySet().stream()
                .map(task -> "task " + task.getKey() + ": "
                        + (task.getValue().mark() != null
                                ? Marks.text(task.getValue().mark())
                                : task.getValue().chosen().stream()
                                        .map(Rubric.Item::fullTitle)
                                        .collect(joining(", ", "[", "]"))))
                .collect(joining("; "));
        return (done ? "marked" : "a draft") + " (" + entered + (entered.isEmpty() ? "" : "; ")
                + Wording.count(comments.size(), "line comment") + ")";
    }
}
