package marker.course.ledger;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import marker.course.report.Marks;
import marker.course.report.Report;
import marker.course.report.ReportOverride;
import marker.course.report.StaffAdvice;
import marker.course.text.Wording;
import marker.engine.result.Note;
import org.jspecify.annotations.Nullable;

/**
 * What staff decided for one student: a mark, a commit to count as on time, or with neither, to withdraw both.
 *
 * @param task one of the tasks whose deadline the commit is for; null for every deadline
 * @param replacedMark what marking had given at the time
 * @param outOf the assignment's maximum at the time
 */
public record StaffDecision(
        String assignment,
        String student,
        @Nullable BigDecimal mark,
        @Nullable String commit,
        @Nullable String task,
        @Nullable BigDecimal replacedMark,
        BigDecimal outOf,
        String reason,
        String by,
        Instant at) {

    /** The fixed words of a report's note on a chosen commit. A lost ruling is read back by them. */
    public static final String BEFORE_THE_COMMIT = "Staff chose commit ";

    public static final String BEFORE_THE_REASON = StaffAdvice.BEFORE_A_REASON;

    /** Such as "7.5/10 by examiner: Upheld on appeal." */
    public String describe() {
        String decision = "withdrawn";
        if (mark != null) {
            decision = Marks.text(mark) + "/" + Marks.text(outOf);
        } else if (commit != null) {
            decision = "commit " + Wording.shortCommit(commit) + (task == null ? "" : " for task " + task);
        }
        return decision + " by " + by + ": " + reason;
    }

    Report applyTo(Report report, boolean wasOnAnotherRepository) {
        if (mark == null) {
            return report;
        }
        String when = at.truncatedTo(ChronoUnit.SECONDS).toString();
        return report.overridden(
                new ReportOverride(mark, reason, by, when, report.status(), report.mark()),
                doubt(report, wasOnAnotherRepository)
                        .map(text -> Note.of(Note.Kind.INFO, text).forStaff())
                        .stream()
                        .toList());
    }

    /** The mark stands whatever has changed since, but whoever set it did not know of the change. */
    private Optional<String> doubt(Report report, boolean wasOnAnotherRepository) {
        if (wasOnAnotherRepository) {
            return Optional.of("Staff set this mark when the roster named another repository.");
        }
        if (outOf.compareTo(report.outOf()) != 0) {
            return Optional.of("Staff set this mark when the assignment was out of " + Marks.text(outOf)
                    + ", and it is now out of " + Marks.text(report.outOf()) + ".");
        }
        if (report.mark() == null || Marks.text(report.mark()).equals(Marks.text(replacedMark))) {
            return Optional.empty();
        }
        return Optional.of("Staff set this mark when marking gave "
                + (replacedMark == null
                        ? (report.manualTasks().isEmpty() ? "an error" : "no mark")
                        : Marks.text(replacedMark))
                + ", and it now gives "
                + Marks.text(report.mark()) + ".");
    }
}
