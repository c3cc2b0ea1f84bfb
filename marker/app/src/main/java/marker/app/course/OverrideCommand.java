package marker.app.course;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import marker.app.options.ChosenLedger;
import marker.app.options.OpenCourse;
import marker.app.terminal.ExitCode;
import marker.app.terminal.Terminal;
import marker.common.BadInputException;
import marker.common.MarkingException;
import marker.common.Reasons;
import marker.common.Spelling;
import marker.course.batch.WrittenReports;
import marker.course.coursefile.Course;
import marker.course.coursefile.CourseAssignment;
import marker.course.deadline.Member;
import marker.course.deadline.Members;
import marker.course.git.KeptCommits;
import marker.course.ledger.Ledger;
import marker.course.ledger.MarkChange;
import marker.course.ledger.StaffDecision;
import marker.course.report.Marks;
import marker.course.report.Report;
import marker.course.report.ReportTask;
import marker.course.student.StudentId;
import marker.course.text.VisibleText;
import marker.course.text.Wording;
import marker.engine.result.Mode;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "override",
        description = "Set a student's mark, or the commit that counts. The override stays when you mark again.",
        sortOptions = false)
public final class OverrideCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command = CommandSpec.create();

    @Parameters(index = "0", paramLabel = ChosenLedger.LABEL, description = ChosenLedger.DESCRIPTION)
    private Path given = Path.of("");

    @Parameters(index = "1", paramLabel = "<student>", description = "The student's id, as in marks.csv.")
    private String typed = "";

    @ArgGroup(multiplicity = "1")
    private Decision decision = new Decision();

    @Option(
            names = "--reason",
            required = true,
            paramLabel = "TEXT",
            description = "The reason for the override. The student's report shows it.")
    private String reason = "";

    @Option(names = "--assignment", paramLabel = "ID", description = "The assignment, if the course has several.")
    private @Nullable String name;

    @Option(
            names = "--task",
            paramLabel = "ID",
            description = "Use with --commit if tasks have different deadlines."
                    + " The commit then counts for the deadline of this task.")
    private @Nullable String task;

    @Option(names = "--by", paramLabel = "NAME", description = "Who decided. By default, your login name.")
    private String by = System.getProperty("user.name");

    @Option(names = "--out", paramLabel = "DIR", description = OpenCourse.OUT)
    private @Nullable Path out;

    private static final class Decision {
        @Option(names = "--mark", paramLabel = "N", description = "The final mark. No late penalty is taken off it.")
        private @Nullable String mark;

        @Option(
                names = "--commit",
                paramLabel = "ID",
                description = "Count this commit as on time. This takes effect at the next `marker mark`.")
        private @Nullable String commit;

        @Option(
                names = "--clear",
                description = "Withdraw the student's overrides. They stay in the student's history.")
        private boolean clear;
    }

    @Override
    public Integer call() throws IOException {
        Terminal terminal = new Terminal(command);
        if (reason.isBlank()) {
            throw new BadInputException("An override needs a reason. Give one with --reason.");
        }
        if (task != null && decision.commit == null) {
            throw new BadInputException(
                    "--task can only be used with --commit. --mark sets the mark for the whole assignment.");
        }
        ChosenLedger chosen = ChosenLedger.of(given, out);
        try (Ledger ledger = Ledger.open(chosen.out())) {
            String assignment = chosen.assignment(ledger, name);
            String student = ChosenLedger.student(typed, ledger.results().students());
            Report marked = ledger.results()
                    .latest(assignment, student, Mode.FINAL)
                    .orElseThrow(() -> new BadInputException("`" + student + "` has no final result for `" + assignment
                            + "` yet. Run `marker mark` first."))
                    .report();
            // It would be a decision on another student's work.
            chosen.staleMarks(ledger, assignment).ifPresent(stale -> stale.requireNoneFor(new StudentId(student)));
            if (decision.clear
                    && ledger.decisions().rulings(assignment, student).isEmpty()) {
                throw new BadInputException("`" + student + "` has no override in `" + assignment + "`. Check the id.");
            }
            String before = MarkChange.outcome(ledger.decisions().applyTo(marked));
            BigDecimal mark = decision.mark == null ? null : mark(decision.mark, marked.outOf());
            String commit = decision.commit == null ? null : commit(decision.commit, chosen, marked, terminal);
            ledger.decisions()
                    .record(new StaffDecision(
                            assignment,
                            student,
                            mark,
                            commit,
                            task,
                            marked.mark(),
                            marked.outOf(),
                            reason.strip(),
                            by,
                            ledger.clock().instant()));
            Path reports = chosen.reportsOf(assignment);
            boolean written = chosen.wrote(reports)
                    && WrittenReports.refresh(
                            reports,
                            ledger,
                            assignment,
                            new StudentId(student),
                            () -> terminal.step("Recorded. Another run is using " + reports
                                    + ". Its reports will be updated when that run ends."));
            boolean changesCommit = commit != null
                    || (decision.clear
                            && ledger.decisions().rulings(assignment, student).stream()
                                    .anyMatch(each -> each.commit() != null));
            terminal.print(VisibleText.oneLine(student + ", " + assignment + ": "
                    + (commit == null
                            ? before + " -> "
                                    + MarkChange.outcome(ledger.decisions().applyTo(marked)) + "."
                            : "commit " + Wording.shortCommit(commit) + " now counts as on time.")));
            terminal.print(
                    written && !changesCommit
                            ? "Updated " + reports + "."
                            : "Run `marker mark` again to update " + reports + ".");
        }
        return ExitCode.OK;
    }

    private static BigDecimal mark(String text, BigDecimal outOf) {
        BigDecimal mark =
                text.matches("\\d{1,9}([.,]\\d{1,9})?|\\.\\d{1,9}") ? new BigDecimal(text.replace(',', '.')) : null;
        if (mark == null || mark.compareTo(outOf) > 0) {
            throw new BadInputException(
                    "--mark must be a number from 0 to " + Marks.text(outOf) + ", not `" + text + "`.");
        }
        return mark;
    }

    /** Its full id, once it is safe in the mirror. */
    private String commit(String start, ChosenLedger chosen, Report marked, Terminal terminal) throws IOException {
        Course course = chosen.course();
        if (course == null) {
            throw new BadInputException("--commit needs the course file. Give course.yaml instead of the folder.");
        }
        CourseAssignment assignment = course.select(marked.assignment()).get(0);
        List<String> tasks = marked.tasks().stream().map(ReportTask::id).toList();
        if (task == null ? assignment.deadlines().size() > 1 : !tasks.contains(task)) {
            throw new BadInputException("The tasks have different deadlines."
                    + " Choose the deadline by naming one of its tasks with --task; "
                    + Spelling.advice(requireNonNullElse(task, "no task"), tasks));
        }
        try (OpenCourse open = OpenCourse.of(course, chosen.out(), terminal)) {
            Member member = Members.of(assignment, assignment.id(), open.github(), open.ledger())
                    .find(marked.student())
                    .orElseThrow(() -> new BadInputException(
                            "`" + marked.student() + "` is no longer in the roster. Add them to the roster first."));
            KeptCommits commits = open.mirrors().of(member.address());
            String id = start.toLowerCase(Locale.ROOT);
            if (id.length() < 40 && commits.expand(id).isEmpty()) {
                commits.tip(assignment.branch());
            }
            String whole = commits.expand(id).orElse(id);
            commits.read(whole, "", path -> false);
            return whole;
        } catch (MarkingException e) {
            throw new BadInputException(
                    "Commit `" + start + "` is not available. Check its id, and give all 40 characters. "
                            + Reasons.of(e),
                    e);
        }
    }
}
