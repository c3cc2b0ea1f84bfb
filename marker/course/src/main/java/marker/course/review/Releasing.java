package marker.course.review;

import static java.util.stream.Collectors.joining;

import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import marker.common.BadInputException;
import marker.common.Reasons;
import marker.course.action.Author;
import marker.course.batch.WrittenReports;
import marker.course.deadline.HeldBack;
import marker.course.deadline.StaleMarks;
import marker.course.deadline.Timetable;
import marker.course.deadline.UnmarkedChanges;
import marker.course.hand.Hold;
import marker.course.insight.Alarm;
import marker.course.insight.Alarms;
import marker.course.ledger.Decisions;
import marker.course.ledger.Ledger;
import marker.course.ledger.Runs;
import marker.course.report.Report;
import marker.course.report.ReportNote;
import marker.course.text.Times;
import marker.course.text.Wording;
import marker.engine.result.Mode;
import marker.engine.result.Status;

/** Opens an assignment's final reports to students, once nothing stands in the way. */
public final class Releasing {
    private final MarkedAssignment assignment;
    private final Runs.Run run;
    private final List<Report> reports;
    private final List<Alarm> alarms;
    private final Optional<Timetable> timetable;
    private final ZoneId zone;

    /** A reason not to release, and how to remove it. */
    public record Obstacle(String fact, String remedy) {}

    /** The timetable is empty with no course. An extension may have been granted since the last run. */
    public Releasing(MarkedAssignment assignment, Supplier<Optional<Timetable>> timetable, ZoneId zone) {
        Ledger ledger = assignment.ledger();
        this.assignment = assignment;
        this.run = ledger.runs()
                .latest(assignment.id(), Mode.FINAL)
                .orElseThrow(() -> new BadInputException(
                        "`" + assignment.id() + "` has no final marks yet. Run `marker mark` first."));
        this.reports = run.students().stream()
                .flatMap(student -> ledger.finalReport(assignment.id(), student).stream())
                .toList();
        assignment.staleMarks().ifPresent(StaleMarks::requireNone);
        this.alarms = WrittenReports.summary(ledger, assignment.id(), run)
                .map(Alarms::of)
                .orElse(List.of());
        this.timetable = timetable.get();
        this.zone = zone;
    }

    public static void withdraw(MarkedAssignment assignment, Author author) {
        if (assignment.isReleased()) {
            record(assignment, false, author);
        }
    }

    public List<Obstacle> obstacles() {
        String id = "`" + assignment.id() + "`";
        Instant now = assignment.ledger().clock().instant();
        List<Obstacle> obstacles = new ArrayList<>();
        Optional.ofNullable(run.openUntil())
                .or(() -> timetable.flatMap(each -> each.openUntil(now)))
                .ifPresent(open -> obstacles.add(new Obstacle(
                        id + " was last marked while work could still be handed in, until " + Times.show(open, zone)
                                + ". Final reports show the hidden checks. ",
                        "Mark again after that time")));
        if (timetable
                .filter(each -> each.takesLateWorkWithNoEnd(reports.get(0).outOf(), now))
                .isPresent()) {
            obstacles.add(new Obstacle(
                    id + " accepts late work with no last day, and final reports show the hidden checks. ",
                    "Add `days` to `late` and mark again"));
        }
        timetable.flatMap(UnmarkedChanges::of).ifPresent(what -> obstacles.add(new Obstacle(what + " ", "Mark again")));
        List<String> failed = students(report -> report.failure() != null);
        if (!failed.isEmpty()) {
            obstacles.add(new Obstacle(
                    "Marking failed for " + Reasons.some(failed) + ". ",
                    "Mark again, set a mark with `marker override`"));
        }
        List<String> awaiting = students(report -> report.status() == Status.AWAITING_MARKING && !isHeld(report));
        if (!awaiting.isEmpty()) {
            obstacles.add(new Obstacle(
                    "Hand marking is not finished for " + Wording.count(awaiting.size(), "student")
                            + ". They would see no final report until it is. ",
                    "Finish the marking"));
        }
        if (!alarms.isEmpty()) {
            obstacles.add(new Obstacle(
                    "An alarm says that the scheme may be wrong.\n"
                            + alarms.stream().map(Alarm::sentence).collect(joining("\n")) + "\n",
                    "Fix the scheme and mark again"));
        }
        return obstacles;
    }

    /** Releases whatever the obstacles. Returns what staff should be told. */
    public List<String> release(boolean forced, Author author) {
        // Forcing again waives a deadline that has moved since the first time.
        if (!assignment.isReleased() || (forced && run.openUntil() != null)) {
            record(assignment, true, author);
        }
        int flagged = students(report -> report.notes().stream().anyMatch(ReportNote::needsStaff))
                .size();
        int hidden = students(report -> report.status() == Status.AWAITING_MARKING || isHeld(report))
                .size();
        List<String> lines = new ArrayList<>(List.of("The final reports of " + assignment.id() + " are released for "
                + Wording.count(reports.size() - hidden, "student")
                + (flagged == 0 ? "." : ", " + flagged + " of them flagged for staff.")));
        if (hidden > 0) {
            lines.add("Warning: the report stays hidden for " + Wording.count(hidden, "student")
                    + " held back or awaiting marking.");
        }
        alarms.forEach(alarm -> lines.add("Warning: " + alarm.sentence()));
        timetable
                .flatMap(each -> new HeldBack(assignment.ledger(), assignment.id(), each.members(), each).warning(zone))
                .ifPresent(warning -> lines.add("Warning: " + warning));
        return lines;
    }

    private boolean isHeld(Report report) {
        return Hold.isOn(assignment.standing(), assignment.id(), report.student());
    }

    private List<String> students(Predicate<Report> test) {
        return reports.stream().filter(test).map(Report::student).toList();
    }

    private static void record(MarkedAssignment assignment, boolean released, Author author) {
        Ledger ledger = assignment.ledger();
        ledger.decisions()
                .record(new Decisions.Release(
                        assignment.id(), released, author.name(), ledger.clock().instant(), author.reason()));
    }
}
