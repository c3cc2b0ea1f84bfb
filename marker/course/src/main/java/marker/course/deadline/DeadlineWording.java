package marker.course.deadline;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.Optional;
import marker.course.coursefile.LatePolicy;
import marker.course.report.Marks;
import marker.course.text.Times;
import marker.course.text.Wording;
import marker.engine.result.Note;
import marker.engine.result.Status;

/** What a student is told of a deadline, however their work came. */
final class DeadlineWording {
    private DeadlineWording() {}

    static String deadline(Due due, Instant now) {
        String grace = due.grace().isZero() ? "" : ", with a grace period of " + due.graceInWords();
        String whose = due.lateDays() > 0
                ? "With " + Wording.count(due.lateDays(), "late day") + " spent, your deadline"
                : due.extended() ? "Your extended deadline" : "The deadline";
        String time = Times.show(due.time().toInstant(), due.time().getZone()) + grace;
        return BranchRecord.isBy(now, due.cutoff())
                ? whose + " is " + time + ", so this mark may still change."
                : whose + " was " + time + ".";
    }

    /** For work that was late. */
    static String penalty(Attempt counted) {
        return "The work was " + Wording.count(counted.daysLate(), "day") + " late. "
                + (counted.manualMarks().signum() == 0 ? "It" : "Before any hand marking, it") + " earned "
                + Marks.text(counted.rawMark()) + ". With "
                + requireNonNull(counted.due().late()).describe() + ", the mark is " + Marks.text(counted.mark()) + ".";
    }

    /** The work is chosen on its checks alone. A cap or a share can make the other choice the better one once it has hand marks. */
    static Optional<Note> handMarksMayMatter(Attempts.Verdict verdict) {
        Attempt counted = verdict.counted();
        Attempt onTime = verdict.onTime();
        LatePolicy policy = counted.due().late();
        if (policy == null
                || policy.latestCounts()
                || counted.daysLate() == 0
                || onTime.result().status() != Status.MARKED) {
            return Optional.empty();
        }
        BigDecimal most = counted.manualMarks();
        return onTime.rawMark()
                                .add(most)
                                .compareTo(
                                        policy.apply(counted.rawMark().add(most), counted.outOf(), counted.daysLate()))
                        > 0
                ? Optional.of(Note.of(
                                Note.Kind.INFO,
                                "With its hand marks, the work that was on time may earn more than the late work. Staff should check which is better.")
                        .forStaff())
                : Optional.empty();
    }
}
