package marker.app.course;

import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import marker.app.options.ChosenLedger;
import marker.app.options.OpenCourse;
import marker.app.terminal.ExitCode;
import marker.app.terminal.Terminal;
import marker.common.BadInputException;
import marker.course.action.Author;
import marker.course.deadline.Timetable;
import marker.course.ledger.Ledger;
import marker.course.review.MarkedAssignment;
import marker.course.review.Releasing;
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
            description =
                    "Release even if work can still be handed in, a student's marking has failed or is unfinished, or an alarm says"
                            + " that the scheme may be wrong.")
    private boolean force;

    @Option(names = "--withdraw", description = "Hide the final reports again.")
    private boolean withdraw;

    @Option(names = "--reason", paramLabel = "TEXT", description = "Why, for the ledger.")
    private String reason = "";

    @Option(names = "--by", paramLabel = "NAME", description = "Who decided. By default, your login name.")
    private String by = System.getProperty("user.name");

    @Option(names = "--out", paramLabel = "DIR", description = OpenCourse.OUT)
    private @Nullable Path out;

    @Override
    public Integer call() {
        Terminal terminal = new Terminal(command);
        ChosenLedger chosen = ChosenLedger.of(file, out);
        try (Ledger ledger = Ledger.open(chosen.out())) {
            MarkedAssignment assignment = chosen.marked(ledger, chosen.assignment(ledger, name));
            Author author = new Author(by, reason.strip());
            if (withdraw) {
                Releasing.withdraw(assignment, author);
                terminal.print("The final reports of " + assignment.id() + " are hidden from students.");
                return ExitCode.OK;
            }
            Releasing releasing = new Releasing(assignment, () -> timetable(assignment, terminal), chosen.zone());
            releasing.obstacles().stream()
                    .filter(obstacle -> !force)
                    .findFirst()
                    .ifPresent(obstacle -> {
                        throw new BadInputException(obstacle.fact() + obstacle.remedy() + ", or add --force.");
                    });
            releasing.release(force, author).forEach(terminal::print);
        }
        return ExitCode.OK;
    }

    /** Empty with no course. A forced release does without a course whose files or organisation cannot be read. */
    private Optional<Timetable> timetable(MarkedAssignment assignment, Terminal terminal) {
        try {
            return assignment.timetable(course -> OpenCourse.github(course, terminal));
        } catch (BadInputException e) {
            if (force) {
                return Optional.empty();
            }
            throw e;
        }
    }
}
