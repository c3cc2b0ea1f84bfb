package marker.app;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import marker.course.batch.CohortRun;
import marker.course.cohort.Cohort;
import marker.course.summary.Summary;
import marker.engine.AssignmentMarker;
import marker.engine.assignment.Assignment;
import marker.engine.result.Mode;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "mark", description = "Mark a cohort, and write a report for each student.", sortOptions = false)
final class MarkCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command = CommandSpec.create();

    @Parameters(
            index = "0",
            paramLabel = "<assignment folder>",
            description = "Holds assignment.yaml and the reference solution.")
    private Path assignmentFolder = Path.of("");

    @Parameters(
            index = "1",
            paramLabel = "<submissions>",
            description = "A folder of student folders or git repositories, a roster, or a zip.")
    private Path submissions = Path.of("");

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Where the reports go. By default, reports/<assignment id>.")
    private @Nullable Path out;

    @Option(names = "--feedback", description = "Visible checks only, as on a push.")
    private boolean feedback;

    @Option(names = "--no-cache", description = "Mark every submission afresh. Toolchains and the answer key stay.")
    private boolean noCache;

    @Mixin
    private RunOptions run = new RunOptions();

    @Mixin
    private SandboxOptions sandbox = new SandboxOptions();

    @Override
    public Integer call() {
        Terminal terminal = new Terminal(command);
        int jobs = run.jobs();
        Assignment assignment = Assignment.read(assignmentFolder, run.overrides(feedback ? Mode.FEEDBACK : Mode.FINAL));
        Path reports = out == null ? Path.of("reports", assignment.id()) : out;
        try (Cohort cohort =
                Cohort.open(submissions, CohortRun.workFolder(reports), System.getenv("MARKER_GITHUB_TOKEN"))) {
            Summary summary = sandbox.inWorkshop(terminal, workshop -> {
                CohortRun batch =
                        new CohortRun(AssignmentMarker.open(assignment, workshop), cohort, reports, jobs, !noCache);
                terminal.progress("Marking", 0, cohort.students().size());
                return batch.run((row, done, total) -> terminal.progress("Marking", done, total));
            });
            terminal.print(MarksTable.of(summary));
            terminal.print("Reports: " + reports.resolve("index.html") + "\nMarks:   " + reports.resolve("marks.csv"));
            return summary.hasErrors() ? Main.FAULTS : Main.OK;
        }
    }
}
