package marker.app.course;

import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.Callable;
import marker.app.options.OpenCourse;
import marker.app.terminal.ExitCode;
import marker.app.terminal.Terminal;
import marker.course.coursefile.Course;
import marker.course.coursefile.CourseAssignment;
import marker.course.deadline.CourseRun;
import marker.course.deadline.Members;
import marker.course.ledger.Ledger;
import marker.course.text.Times;
import marker.course.text.VisibleText;
import marker.course.text.Wording;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "snapshot",
        description = "Record the latest commit of every student, and keep a copy of it.",
        sortOptions = false)
public final class SnapshotCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command = CommandSpec.create();

    @Parameters(paramLabel = OpenCourse.FILE, description = "The course file.")
    private Path file = Path.of("");

    @Option(names = "--assignment", paramLabel = "ID", description = "Only this assignment's repositories.")
    private @Nullable String only;

    @Option(names = "--out", paramLabel = "DIR", description = OpenCourse.OUT)
    private @Nullable Path out;

    @Override
    public Integer call() {
        Terminal terminal = new Terminal(command);
        Course course = Course.read(file);
        List<CourseAssignment> chosen = course.select(only);
        int exit = ExitCode.OK;
        try (OpenCourse open = OpenCourse.of(course, out, terminal)) {
            for (CourseAssignment assignment : chosen) {
                if (!assignment.enrolment().usesGit()) {
                    terminal.print(assignment.id() + ": " + keep(assignment, open));
                    continue;
                }
                List<CourseRun.SeenCommit> seen = open.run().snapshot(assignment, assignment.id());
                List<CourseRun.SeenCommit> failed =
                        seen.stream().filter(each -> each.failure() != null).toList();
                long commits =
                        seen.stream().filter(each -> each.commit() != null).count();
                terminal.print(assignment.id() + ", " + Times.show(Instant.now(), course.zone()) + ": " + commits
                        + " kept, " + (seen.size() - commits - failed.size()) + " with no commit, "
                        + Wording.count(failed.size(), "error") + ".");
                failed.forEach(
                        each -> terminal.print(VisibleText.oneLine("  " + each.student() + ": " + each.failure())));
                exit = failed.isEmpty() ? exit : ExitCode.FAULTS;
            }
            // A scheduled job starts in another folder, and only a run into the same one finds the snapshot.
            terminal.print(
                    "Ledger: " + Ledger.fileIn(open.out()).toAbsolutePath().normalize());
        }
        return exit;
    }

    /** Reading who the students are keeps what is new in a download. */
    private static String keep(CourseAssignment assignment, OpenCourse open) {
        Members members = Members.of(assignment, assignment.id(), open.github(), open.ledger());
        return members.downloads()
                .map(work -> work.lacking()
                                .map(file -> file + " does not exist yet. ")
                                .orElse("") + "The downloaded work of "
                        + Wording.count(
                                members.all().stream()
                                        .filter(member ->
                                                work.lastDownloadOf(member.id()).isPresent())
                                        .count(),
                                "student")
                        + " is kept.")
                .orElse("Uploads are kept as they arrive, so they need no snapshot.");
    }
}
