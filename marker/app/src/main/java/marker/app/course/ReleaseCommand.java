package marker.app.course;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import marker.app.options.ChosenLedger;
import marker.app.options.OpenCourse;
import marker.app.terminal.ExitCode;
import marker.app.terminal.Terminal;
import marker.common.BadInputException;
import marker.common.Reasons;
import marker.course.batch.WrittenReports;
import marker.course.coursefile.Course;
import marker.course.coursefile.CourseAssignment;
import marker.course.deadline.HeldBack;
import marker.course.deadline.Members;
import marker.course.deadline.StaleMarks;
import marker.course.deadline.Timetable;
import marker.course.insight.Alarm;
import marker.course.insight.Alarms;
import marker.course.ledger.Decisions;
import marker.course.ledger.Ledger;
import marker.course.ledger.Runs;
import marker.course.report.Report;
import marker.course.report.ReportNote;
import marker.course.report.ReportTask;
import marker.course.text.Times;
import marker.course.text.Wording;
import marker.engine.result.Mode;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "release", description = "Let students see their final reports on `marker serve`.", sortOptions = false)
public final class ReleaseCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command = CommandSpec.create();

    @Parameters(paramLabel = OpenCourse.FILE, description = "The course file.")
    private Path file = Path.of("");

    @Option(names = "--assignment", paramLabel = "ID", description = "The assignment, if the course has several.")
    private @Nullable String name;

    @Option(
            names = "--force",
            description = "Release even if work can still be pushed, a student's marking has failed, or an alarm says"
                    + " that the scheme may be wrong.")
    private boolean force;

    @Option(names = "--withdraw", description = "Hide the final reports again.")
    private boolean withdraw;

    @Option(names = "--by", paramLabel = "NAME", description = "Who decided. By default, your login name.")
    private String by = System.getProperty("user.name");

    @Option(names = "--out", paramLabel = "DIR", description = OpenCourse.OUT)
    private @Nullable Path out;

    @Override
    public Integer call() {
        Terminal terminal = new Terminal(command);
        ChosenLedger chosen = ChosenLedger.of(file, out);
        try (Ledger ledger = Ledger.open(chosen.out())) {
            String assignment = chosen.assignment(ledger, name);
            if (withdraw) {
                if (ledger.decisions().isReleased(assignment)) {
                    ledger.decisions()
                            .record(new Decisions.Release(
                                    assignment, false, by, ledger.clock().instant()));
                }
                terminal.print("The final reports of " + assignment + " are hidden from students.");
            } else {
                release(ledger, chosen, assignment, terminal);
            }
        }
        return ExitCode.OK;
    }

    private void release(Ledger ledger, ChosenLedger chosen, String assignment, Terminal terminal) {
        Runs.Run run = ledger.runs()
                .latest(assignment, Mode.FINAL)
                .orElseThrow(() ->
                        new BadInputException("`" + assignment + "` has no final marks yet. Run `marker mark` first."));
        List<Report> reports = run.students().stream()
                .flatMap(student -> ledger.finalReport(assignment, student).stream())
                .toList();
        chosen.staleMarks(ledger, assignment).ifPresent(StaleMarks::requireNone);
        // An extension may have been granted since the last run.
        Optional<HeldBack> heldBack = heldBack(ledger, chosen, reports.get(0), terminal);
        List<Alarm> alarms = Alarms.of(WrittenReports.summary(ledger, run, reports.get(0)));
        if (!force) {
            requireClosed(
                    heldBack.map(HeldBack::timetable),
                    chosen,
                    run,
                    reports.get(0),
                    ledger.clock().instant());
            requireSound(reports, alarms);
        }
        // Forcing again waives a deadline that has moved since the first time.
        if (!ledger.decisions().isReleased(assignment) || (force && run.openUntil() != null)) {
            ledger.decisions()
                    .record(new Decisions.Release(
                            assignment, true, by, ledger.clock().instant()));
        }
        long flagged = reports.stream()
                .filter(report -> report.notes().stream().anyMatch(ReportNote::needsStaff))
                .count();
        terminal.print("The final reports of " + assignment + " are released for "
                + Wording.count(reports.size(), "student")
                + (flagged == 0 ? "." : ", " + flagged + " of them flagged for staff."));
        Stream.concat(
                        alarms.stream().map(Alarm::sentence),
                        heldBack.flatMap(held -> held.warning(chosen.zone())).stream())
                .forEach(warning -> terminal.print("Warning: " + warning));
    }

    private static void requireSound(List<Report> reports, List<Alarm> alarms) {
        List<String> failed = reports.stream()
                .filter(report -> report.failure() != null)
                .map(Report::student)
                .toList();
        if (!failed.isEmpty()) {
            throw new BadInputException("Marking failed for " + Reasons.some(failed)
                    + ". Mark again, set a mark with `marker override`, or add --force.");
        }
        if (!alarms.isEmpty()) {
            throw new BadInputException("An alarm says that the scheme may be wrong.\n"
                    + alarms.stream().map(Alarm::sentence).collect(joining("\n"))
                    + "\nFix the scheme and mark again. If the scheme is right, add --force.");
        }
    }

    private static void requireClosed(
            Optional<Timetable> timetable, ChosenLedger chosen, Runs.Run run, Report sample, Instant now) {
        Optional<Instant> open =
                Optional.ofNullable(run.openUntil()).or(() -> timetable.flatMap(each -> each.openUntil(now)));
        if (open.isPresent()) {
            throw new BadInputException(
                    "`" + sample.assignment() + "` was last marked while work could still be pushed, until "
                            + Times.show(open.get(), chosen.zone())
                            + ". Final reports show the hidden checks. Mark again after that time, or add --force.");
        }
        if (timetable
                .filter(each -> each.takesLateWorkWithNoEnd(sample.outOf(), now))
                .isPresent()) {
            throw new BadInputException("`" + sample.assignment()
                    + "` accepts late work with no last day, and final reports show the hidden checks."
                    + " Add `days` to `late` and mark again, or add --force.");
        }
    }

    /** Empty with no course. A forced release does without a course whose files or organisation cannot be read. */
    private Optional<HeldBack> heldBack(Ledger ledger, ChosenLedger chosen, Report sample, Terminal terminal) {
        try {
            return chosen.courseFile(sample.assignment()).map(Course::read).map(course -> {
                CourseAssignment assignment = course.select(sample.assignment()).get(0);
                Members members = Members.of(assignment, assignment.id(), OpenCourse.github(course, terminal), ledger);
                List<String> tasks = sample.tasks().stream().map(ReportTask::id).toList();
                return new HeldBack(ledger, assignment.id(), members, Timetable.of(course, assignment, tasks, members));
            });
        } catch (BadInputException e) {
            if (force) {
                return Optional.empty();
            }
            throw e;
        }
    }
}
