package marker.course.report;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Which work counted for the tasks of one deadline. Times are in ISO 8601, with the course's offset.
 *
 * @param due this student's own, after any extension and before any grace
 * @param pushedAt exact from {@code activity} and {@code webhook}, and otherwise the time that the source gives
 * @param flagged whether staff should check that the right commit counted
 * @param late the terms that the work was late under, so that a hand mark gets its penalty too; null if it was on time
 */
public record ReportDeadline(
        List<String> tasks,
        String due,
        boolean extended,
        @Nullable String commit,
        @Nullable String pushedAt,
        @Nullable Source source,
        int daysLate,
        BigDecimal penalty,
        boolean flagged,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable LateTerms late) {

    /** How the commit is known to be the one. */
    public enum Source {
        ACTIVITY,
        WEBHOOK,
        UPLOAD,
        WORKSHEET,
        /** Only what a download itself shows: that Canvas calls it late or not, or that it was there by some time. */
        DOWNLOAD,
        /** Staff gave the time. */
        STAFF_TIME,
        SNAPSHOT,
        FETCH,
        COMMIT_DATE,
        STAFF
    }

    /** Each as a course file has it, such as "10% of the maximum"; null if there is none. Broken rules cost these tasks {@code deducted}. */
    public record LateTerms(
            @Nullable String perDay, @Nullable String cap, BigDecimal deducted) {}

    public ReportDeadline {
        tasks = List.copyOf(tasks);
        penalty = Marks.plain(penalty);
    }

    public ReportDeadline withPenalty(BigDecimal marks) {
        return new ReportDeadline(tasks, due, extended, commit, pushedAt, source, daysLate, marks, flagged, late);
    }
}
