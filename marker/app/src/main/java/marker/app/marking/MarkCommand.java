package marker.app.marking;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.stream.IntStream;
import marker.app.options.CohortOptions;
import marker.app.options.Markers;
import marker.app.options.MarkingOptions;
import marker.app.options.OpenCourse;
import marker.app.options.SandboxOptions;
import marker.app.terminal.ExitCode;
import marker.app.terminal.Terminal;
import marker.common.BadInputException;
import marker.course.action.Author;
import marker.course.action.Scope;
import marker.course.batch.CohortRun;
import marker.course.batch.GradebookFiles;
import marker.course.batch.LostOverrides;
import marker.course.cohort.Cohort;
import marker.course.coursefile.Course;
import marker.course.coursefile.CourseAssignment;
import marker.course.deadline.CourseRun;
import marker.course.ledger.Ledger;
import marker.course.ledger.MarkChange;
import marker.course.review.RunSource;
import marker.course.review.SavedComments;
import marker.course.summary.StudentRow;
import marker.course.summary.Summary;
import marker.engine.assignment.Assignment;
import marker.engine.assignment.Overrides;
import marker.engine.result.Mode;
import marker.engine.result.Status;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "mark", description = "Mark a cohort, and write a report for each student.", sortOptions = false)
public final class MarkCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command = CommandSpec.create();

    @Parameters(
            index = "0",
            paramLabel = "<assignment folder>",
            description = "The folder with assignment.yaml and the reference solution."
                    + " Or give only a course.yaml, to mark each of its assignments at its deadline.")
    private Path scheme = Path.of("");

    @Parameters(index = "1", arity = "0..1", paramLabel = "<submissions>", description = CohortOptions.SUBMISSIONS)
    private @Nullable Path submissions;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "The output folder. By default, reports/<assignment id>."
                    + " For a course, each assignment gets its own folder in DIR.")
    private @Nullable Path out;

    @Option(names = "--assignment", paramLabel = "ID", description = "Mark only this assignment of the course.")
    private @Nullable String only;

    @Option(names = "--feedback", description = "Run only the visible checks, as for feedback on a push.")
    private boolean feedback;

    @Option(
            names = "--no-cache",
            description = "Mark every submission again, even if it has not changed."
                    + " The compilers and the answer key are still reused.")
    private boolean noCache;

    @Mixin
    private MarkingOptions run = new MarkingOptions();

    @Mixin
    private SandboxOptions sandbox = new SandboxOptions();

    @Mixin
    private CohortOptions source = new CohortOptions();

    @Override
    public Integer call() {
        Terminal terminal = new Terminal(command);
        if (submissions != null) {
            refuse("a course.yaml", "--assignment");
            return markCohort(submissions, terminal);
        }
        if (Files.isDirectory(scheme)) {
            throw new ParameterException(command.commandLine(), "Missing required parameter: '<submissions>'");
        }
        refuse("<submissions> (in a course file, use its key instead)", "--repository-pattern", "--github-api");
        return markCourse(Course.read(scheme), terminal);
    }

    private int markCohort(Path work, Terminal terminal) {
        int jobs = run.jobs();
        Assignment assignment = read(scheme);
        Path reports = out == null ? Path.of("reports", assignment.id()) : out;
        try (Cohort cohort = source.open(work, reports, assignment.id());
                Markers markers = run.markers(sandbox, terminal)) {
            CohortRun batch = new CohortRun(markers.open(assignment), cohort, reports, jobs, !noCache);
            SavedComments.read(scheme, assignment.id()).ifPresent(saved -> {
                LostOverrides.requireNone(reports, reports);
                try (Ledger ledger = Ledger.open(reports)) {
                    saved.addTo(ledger);
                }
            });
            terminal.progress("Marking", 0, cohort.students().size());
            int exit = show(batch::run, "Marking", reports, terminal);
            try (Ledger ledger = Ledger.open(reports)) {
                noteSource(ledger, assignment.id(), scheme);
            }
            return exit;
        }
    }

    private int markCourse(Course course, Terminal terminal) {
        int jobs = run.jobs();
        List<CourseAssignment> chosen = course.select(only);
        List<Assignment> schemes =
                chosen.stream().map(each -> read(each.path())).toList();
        try (Markers markers = run.markers(sandbox, terminal);
                OpenCourse open = OpenCourse.of(course, out, terminal)) {
            // Every file is read before anybody is marked, so that a fault in one leaves nothing half done.
            List<CourseRun.Prepared> prepared = IntStream.range(0, chosen.size())
                    .mapToObj(i -> open.run().prepare(chosen.get(i), markers.open(schemes.get(i))))
                    .toList();
            for (CourseAssignment each : chosen) {
                SavedComments.read(each.path(), each.id()).ifPresent(saved -> saved.addTo(open.ledger()));
                noteSource(open.ledger(), each.id(), each.path());
            }
            int exit = ExitCode.OK;
            for (CourseRun.Prepared each : prepared) {
                if (each.awaited().isPresent() && prepared.size() > 1) {
                    terminal.print(each.awaited().get());
                    continue;
                }
                String label = "Marking " + each.folder().getFileName();
                exit = Math.max(
                        exit, show(listener -> each.run(jobs, !noCache, listener), label, each.folder(), terminal));
            }
            Path gradebook = open.out().resolve(GradebookFiles.TABLE);
            if (!feedback && Files.exists(gradebook)) {
                terminal.print("Course:  " + gradebook);
            }
            return exit;
        }
    }

    /** So that `marker review` can mark again in the same way. */
    private void noteSource(Ledger ledger, String assignment, Path folder) {
        if (feedback) {
            return;
        }
        Overrides given = run.overrides(Mode.FINAL);
        // An organisation is not a path, and a pattern with a password in it must not be stored.
        String work =
                submissions == null ? "" : Files.exists(submissions) ? absolute(submissions) : submissions.toString();
        ledger.actions()
                .recordIfChanged(
                        RunSource.KIND,
                        Scope.of(assignment),
                        new RunSource(
                                absolute(folder),
                                work,
                                typed("--repository-pattern").replaceFirst("(?<=^https?://)[^/@]*@", ""),
                                typed("--github-api"),
                                given.fixtures() == null ? "" : absolute(given.fixtures()),
                                given.timeLimit() == null
                                        ? ""
                                        : given.timeLimit().toString()),
                        new Author(System.getProperty("user.name"), ""));
    }

    private String typed(String option) {
        return String.valueOf(command.commandLine().getParseResult().<Object>matchedOptionValue(option, ""));
    }

    private static String absolute(Path path) {
        return path.toAbsolutePath().normalize().toString();
    }

    private Assignment read(Path folder) {
        return Assignment.read(folder, run.overrides(feedback ? Mode.FEEDBACK : Mode.FINAL));
    }

    private void refuse(String goesWith, String... options) {
        for (String option : options) {
            if (command.commandLine().getParseResult().hasMatchedOption(option)) {
                throw new BadInputException(option + " can only be used with " + goesWith + ". Remove it.");
            }
        }
    }

    private static int show(
            Function<CohortRun.Listener, Summary> batch, String label, Path reports, Terminal terminal) {
        List<MarkChange> moves = new ArrayList<>();
        Summary summary = batch.apply(new CohortRun.Listener() {
            @Override
            public void finished(StudentRow row, int done, int total) {
                terminal.progress(label, done, total);
            }

            @Override
            public void moved(List<MarkChange> all) {
                moves.addAll(all);
            }
        });
        terminal.print(MarksTable.of(summary, moves));
        terminal.print("Reports: " + reports.resolve("index.html") + "\nMarks:   " + reports.resolve("marks.csv"));
        if (summary.count(Status.AWAITING_MARKING) > 0) {
            terminal.print("To mark by hand, run: marker review " + reports);
        }
        return summary.hasErrors() ? ExitCode.FAULTS : ExitCode.OK;
    }
}
