package marker.course.hand;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import marker.course.action.Action;
import marker.course.action.Kind;
import marker.course.action.Scope;
import marker.course.action.Standing;
import marker.course.report.Marks;
import marker.course.report.ReportTask;
import org.jspecify.annotations.Nullable;

/**
 * What staff wrote for everybody who has one {@link Mistake} in one task. With no text it is withdrawn.
 *
 * @param inFeedback the signatures by which it reaches feedback; none if it must not
 * @param mark null if it gives none. It never lowers what the checks gave
 * @param outOf the task's maximum then. If that changes, the mark keeps its share
 * @param example a failed check in words, by which a reader of comments.yaml can tell what it is about
 */
public record GroupComment(
        String task,
        String signature,
        List<String> inFeedback,
        String text,
        @Nullable BigDecimal mark,
        BigDecimal outOf,
        String example) {
    public static final Kind<GroupComment> KIND = new Kind<>("group-comment", GroupComment.class);

    private static final int DECIMALS = 4;

    public GroupComment {
        mark = mark == null ? null : Marks.plain(mark);
        outOf = Marks.plain(outOf);
    }

    public static Scope scope(String assignment, String task, String signature) {
        return new Scope(assignment, "", task + "/" + signature);
    }

    /** Those that are not withdrawn. */
    public static List<GroupComment> allIn(Standing standing, String assignment) {
        return standing.of(KIND, assignment, "").stream()
                .map(Action::content)
                .filter(comment -> !comment.text.isEmpty())
                .toList();
    }

    public GroupComment withdrawn() {
        return new GroupComment(task, signature, List.of(), "", null, outOf, example);
    }

    /** Its share of the task's present maximum; empty if it gives none. */
    public Optional<BigDecimal> scaledTo(ReportTask now) {
        return Optional.ofNullable(mark)
                .filter(given -> outOf.signum() > 0)
                .map(given -> given.multiply(now.outOf())
                        .divide(outOf, DECIMALS, RoundingMode.HALF_UP)
                        .min(now.outOf()));
    }

    /** Empty unless it is more than the task has. */
    Optional<BigDecimal> markFor(ReportTask now) {
        return scaledTo(now).filter(given -> now.mark() != null && given.compareTo(now.mark()) > 0);
    }

    @Override
    public String toString() {
        return "task " + task + ": "
                + (text.isEmpty()
                        ? "withdrawn"
                        : "\"" + text + "\""
                                + (mark == null ? "" : ", with " + Marks.text(mark) + "/" + Marks.text(outOf)));
    }
}
