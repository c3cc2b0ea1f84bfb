package marker.server.access;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import marker.common.Reasons;
import marker.course.batch.LostOverrides;
import marker.course.deadline.HeldBack;
import marker.course.deadline.StaleMarks;
import marker.course.hand.Hold;
import marker.course.ledger.Ledger;
import marker.course.student.StudentId;
import marker.engine.result.Mode;
import marker.engine.result.Status;
import marker.server.support.Failures;
import marker.server.watch.CourseInForce;
import marker.server.watch.ServedAssignment;

/** Whether a student may see their final report now. */
public record FinalReports(Ledger ledger, CourseInForce course, ServedAssignment assignment, Failures failures) {
    private static final String NOT_READY = "Your final report is not ready. It will appear here when it is.";

    public boolean areReleased() {
        return ledger.decisions().isReleased(assignment.id());
    }

    /** Why the release does not reach the student, in words for them. */
    public Optional<String> whyHidden(StudentId student) {
        boolean unmarked = ledger.results()
                .outlines(assignment.id(), student.text(), Mode.FINAL)
                .isEmpty();
        boolean held = Hold.isOn(ledger.actions().standing(), assignment.id(), student.text());
        if (lacksOverrideOf(student) || unmarked || held || stale().includes(student) || awaitsMarking(student)) {
            return Optional.of(NOT_READY);
        }
        return heldBack()
                .until(student)
                .map(end -> "You can still hand in until " + course.show(end)
                        + ". Your final report will appear here after that.");
    }

    /** For staff. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        List<String> stale = stale().students();
        if (!stale.isEmpty()) {
            warnings.add("The final mark is from a repository that is no longer the student's, for "
                    + Reasons.some(stale) + ". It is hidden from them until you mark again.");
        }
        heldBack().warning(course.course().zone()).ifPresent(warnings::add);
        return warnings;
    }

    /** The ledger may be replaced while the server runs. */
    private boolean lacksOverrideOf(StudentId student) {
        String subject = "Showing the final report of " + assignment.id() + " to " + student;
        boolean lacks = LostOverrides.anyOf(ledger, assignment.id(), student);
        if (lacks) {
            failures.report(
                    subject,
                    "The report shows an override that is missing from the ledger. Stop the server."
                            + " Then put the newest copy of the ledger back, or run `marker recover`.");
        } else {
            failures.clear(subject);
        }
        return lacks;
    }

    /** Every open page asks, so a report is read only where the assignment has something to mark by hand. */
    private boolean awaitsMarking(StudentId student) {
        return ledger.results().hasManualTasks(assignment.id(), student.text())
                && ledger.finalReport(assignment.id(), student.text())
                        .filter(report -> report.status() == Status.AWAITING_MARKING)
                        .isPresent();
    }

    private StaleMarks stale() {
        return new StaleMarks(ledger, assignment.id(), assignment.members());
    }

    private HeldBack heldBack() {
        return new HeldBack(ledger, assignment.id(), assignment.members(), assignment.timetable());
    }
}
