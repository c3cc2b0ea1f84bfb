package marker.course.hand;

import java.math.BigDecimal;
import java.util.Optional;
import marker.course.action.Kind;
import marker.course.report.Marks;
import marker.course.report.ReportTask;
import org.jspecify.annotations.Nullable;

/**
 * A mark that staff set for one task. Its scope's subject is the task's id.
 *
 * @param mark null if it is withdrawn
 * @param replacedMark what the checks gave at the time; null for a manual task, or after an error
 * @param work the {@link Marking#workOf} the report at the time
 */
public record TaskOverride(
        String task, @Nullable BigDecimal mark, @Nullable BigDecimal replacedMark, BigDecimal outOf, String work) {
    public static final Kind<TaskOverride> KIND = new Kind<>("task-override", TaskOverride.class);

    /** The mark stands whatever has changed since, but whoever set it did not know of the change. */
    Optional<String> doubt(ReportTask now, String workNow) {
        String lead = "Staff set the mark of task " + task + " when ";
        if (outOf.compareTo(now.outOf()) != 0) {
            return Optional.of(lead + "it was out of " + Marks.text(outOf) + ", and it is now out of "
                    + Marks.text(now.outOf()) + ".");
        }
        if (!work.equals(workNow)) {
            return Optional.of(lead + "other work counted.");
        }
        return now.manual()
                        || Marks.text(now.mark()).equals(Marks.text(replacedMark))
                        || Marks.text(now.mark()).equals(Marks.text(mark))
                ? Optional.empty()
                : Optional.of(lead + "its checks gave " + (replacedMark == null ? "no mark" : Marks.text(replacedMark))
                        + ", and they now give " + Marks.text(now.mark()) + ".");
    }

    @Override
    public String toString() {
        return "task " + task + ": " + (mark == null ? "withdrawn" : Marks.text(mark) + "/" + Marks.text(outOf));
    }
}
