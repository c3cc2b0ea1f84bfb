package marker.course.deadline;

import java.time.Instant;
import java.time.ZoneId;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import marker.common.Reasons;
import marker.course.ledger.Ledger;
import marker.course.ledger.Runs;
import marker.course.student.StudentId;
import marker.course.text.Times;
import marker.engine.result.Mode;

/**
 * The students whom a release does not reach, because they can still hand in and a final report shows the hidden checks.
 * A forced release waives the deadline that the whole class had then, but no extension and no later deadline.
 */
public record HeldBack(Ledger ledger, String assignment, Members members, Timetable timetable) {
    /** Empty if the student is not held back, or nothing is released. */
    public Optional<Instant> until(StudentId student) {
        Instant now = ledger.clock().instant();
        return timetable.of(members.get(student)).stream()
                .filter(due -> BranchRecord.isBy(now, due.closes()))
                .filter(due -> ledger.decisions()
                        .releasedAt(assignment)
                        .filter(release -> due.extended() || due.closes().isAfter(waivedBy(release)))
                        .isPresent())
                .map(Due::closes)
                .max(Comparator.naturalOrder());
    }

    /** For staff. */
    public Optional<String> warning(ZoneId zone) {
        if (!ledger.decisions().isReleased(assignment)) {
            return Optional.empty();
        }
        Map<String, Instant> held = new LinkedHashMap<>();
        members.all()
                .forEach(member ->
                        until(member.id()).ifPresent(end -> held.put(member.id().toString(), end)));
        return held.values().stream()
                .max(Comparator.naturalOrder())
                .map(
                        last -> "Final reports are released, but " + Reasons.some(held.keySet())
                                + " can still hand in, until " + Times.show(last, zone)
                                + " at the latest. Until then, the server hides their final reports."
                                + " They may already have seen the hidden checks, in their own report or in another student's.");
    }

    private Instant waivedBy(Instant release) {
        return ledger.runs()
                .latestBy(assignment, Mode.FINAL, release)
                .map(Runs.Run::openUntil)
                .orElse(Instant.MIN);
    }
}
