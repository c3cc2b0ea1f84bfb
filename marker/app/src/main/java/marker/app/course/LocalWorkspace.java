package marker.app.course;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import marker.app.options.ChosenLedger;
import marker.app.options.CohortOptions;
import marker.app.options.LocalMarkers;
import marker.app.options.OpenCourse;
import marker.app.options.RunOptions;
import marker.app.options.SandboxOptions;
import marker.app.terminal.Terminal;
import marker.common.BadInputException;
import marker.course.batch.CohortRun;
import marker.course.cohort.Cohort;
import marker.course.coursefile.Course;
import marker.course.coursefile.CourseAssignment;
import marker.course.deadline.CourseRun;
import marker.course.deadline.Timetable;
import marker.course.ledger.Ledger;
import marker.course.ledger.MarkChange;
import marker.course.review.MarkedAssignment;
import marker.course.review.RunSource;
import marker.course.review.SavedComments;
import marker.engine.assignment.Assignment;
import marker.engine.assignment.Overrides;
import marker.engine.result.Mode;
import marker.server.review.Workspace;
import picocli.CommandLine;

/** A folder of reports, for `marker review`. It starts a sandbox, or reads a repository, only while a page needs that. */
record LocalWorkspace(
        ChosenLedger chosen,
        Ledger ledger,
        SandboxOptions sandbox,
        Terminal terminal,
        List<MarkedAssignment> assignments)
        implements Workspace {
    LocalWorkspace(ChosenLedger chosen, Ledger ledger, SandboxOptions sandbox, Terminal terminal) {
        this(
                chosen,
                ledger,
                sandbox,
                terminal,
                idsOf(chosen, ledger).stream()
                        .map(id -> chosen.marked(ledger, id))
                        .toList());
    }

    @Override
    public Path schemeOf(MarkedAssignment assignment) {
        return assignment.courseFile() == null
                ? existing(sourceOf(assignment).scheme())
                : courseOf(assignment).select(assignment.id()).get(0).path();
    }

    @Override
    public Optional<Timetable> timetable(MarkedAssignment assignment) {
        return assignment.timetable(course -> OpenCourse.github(course, terminal));
    }

    @Override
    public void withMirrors(MarkedAssignment assignment, MirrorWork work) throws IOException {
        try (OpenCourse open = OpenCourse.of(courseOf(assignment), chosen.out(), terminal)) {
            work.with(open.mirrors());
        }
    }

    @Override
    public List<MarkChange> markAgain(MarkedAssignment assignment, boolean preview, IntConsumer studentsDone) {
        Optional<RunSource> source = RunSource.of(assignment);
        Path folder = schemeOf(assignment);
        Assignment scheme = Assignment.read(
                folder,
                new Overrides(
                        Mode.FINAL,
                        source.map(RunSource::fixtures)
                                .filter(name -> !name.isEmpty())
                                .map(LocalWorkspace::existing)
                                .orElse(null),
                        source.map(RunSource::timeLimit)
                                .filter(time -> !time.isEmpty())
                                .map(Duration::parse)
                                .orElse(null)));
        if (!scheme.id().equals(assignment.id())) {
            throw new BadInputException("The scheme in " + folder + " is now `" + scheme.id() + "`, not `"
                    + assignment.id() + "`. Give it its old `id` again.");
        }
        if (!preview) {
            SavedComments.read(folder, assignment.id()).ifPresent(saved -> saved.addTo(ledger));
        }
        int jobs = RunOptions.defaultJobs();
        List<MarkChange> moves = new ArrayList<>();
        CohortRun.Listener listener = CohortRun.Listener.keeping(moves, studentsDone);
        try (LocalMarkers markers = new LocalMarkers(sandbox.openWithoutHook(terminal))) {
            source.map(RunSource::fixtures)
                    .filter(name -> !name.isEmpty())
                    .ifPresent(name -> markers.tools().sandbox().hide(Path.of(name)));
            if (assignment.courseFile() == null) {
                try (Cohort cohort = cohortOf(assignment)) {
                    CohortRun run = new CohortRun(markers.open(scheme), cohort, assignment.reports(), jobs, true);
                    if (preview) {
                        return run.preview(studentsDone);
                    }
                    run.run(listener);
                }
            } else {
                Course course = courseOf(assignment);
                try (OpenCourse open = OpenCourse.of(course, chosen.out(), terminal)) {
                    CourseRun.Prepared run =
                            open.run().prepare(course.select(assignment.id()).get(0), markers.open(scheme));
                    if (preview) {
                        return run.preview(jobs, studentsDone);
                    }
                    run.run(jobs, true, listener);
                }
            }
        }
        return moves;
    }

    private static List<String> idsOf(ChosenLedger chosen, Ledger ledger) {
        Course course = chosen.course();
        return course == null
                ? ledger.results().assignments()
                : course.assignments().stream().map(CourseAssignment::id).toList();
    }

    /** Through the options of `marker mark`, so that the cohort is opened in the same way. */
    private static Cohort cohortOf(MarkedAssignment assignment) {
        RunSource source = sourceOf(assignment);
        String[] options = Stream.of(
                        "--repository-pattern=" + source.repositoryPattern(), "--github-api=" + source.githubApi())
                .filter(option -> !option.matches("[^=]*="))
                .toArray(String[]::new);
        return CommandLine.populateCommand(new CohortOptions(), options)
                .open(Path.of(source.submissions()), assignment.reports(), assignment.id());
    }

    private static Course courseOf(MarkedAssignment assignment) {
        return Course.read(requireNonNull(assignment.courseFile()));
    }

    private static RunSource sourceOf(MarkedAssignment assignment) {
        return RunSource.of(assignment)
                .filter(source -> !source.submissions().isEmpty())
                .orElseThrow(
                        () -> new BadInputException(
                                "The ledger does not say where the scheme and the work are. Run `marker mark` once more, and it will."));
    }

    private static Path existing(String name) {
        if (!Files.exists(Path.of(name))) {
            throw new BadInputException(name + " is no longer there. Run `marker mark` once with its new place.");
        }
        return Path.of(name);
    }
}
