package marker.app.course;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import marker.app.options.ChosenLedger;
import marker.app.options.OpenCourse;
import marker.app.terminal.ExitCode;
import marker.app.terminal.Terminal;
import marker.common.BadInputException;
import marker.course.action.Author;
import marker.course.coursefile.Course;
import marker.course.deadline.GivenTimes;
import marker.course.deadline.Members;
import marker.course.deadline.Timetable;
import marker.course.ledger.Ledger;
import marker.course.ledger.MarkChange;
import marker.course.report.Report;
import marker.course.review.MarkedAssignment;
import marker.course.review.Overrides;
import marker.course.text.VisibleText;
import marker.course.text.Wording;
import marker.engine.result.Status;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "override",
        description =
                "Set a student's mark, a task's mark, or the commit that counts. The override stays when you mark again.",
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
            description =
                    "With --mark or --clear, change only this task's mark. With --commit, the commit counts for the deadline of this task.")
    private @Nullable String task;

    @Option(names = "--by", paramLabel = "NAME", description = "Who decided. By default, your login name.")
    private String by = System.getProperty("user.name");

    @Option(names = "--out", paramLabel = "DIR", description = OpenCourse.OUT)
    private @Nullable Path out;

    private static final class Decision {
        @Option(
                names = "--mark",
                paramLabel = "N",
                description = "The final mark, from which no late penalty is taken. With --task, that task's mark.")
        private @Nullable String mark;

        @Option(
                names = "--commit",
                paramLabel = "ID",
                description = "Count this commit as on time. This takes effect at the next `marker mark`.")
        private @Nullable String commit;

        @Option(
                names = "--handed-in",
                paramLabel = "TIME",
                description =
                        "When work from a download was handed in, or `none`. This takes effect at the next `marker mark`.")
        private @Nullable String handedIn;

        @Option(
                names = "--clear",
                description = "Withdraw the overrides of the total and the commit, or with --task that task's.")
        private boolean clear;
    }

    @Override
    public Integer call() throws IOException {
        Terminal terminal = new Terminal(command);
        if (reason.isBlank()) {
            throw new BadInputException("An override needs a reason. Give one with --reason.");
        }
        if (task != null && decision.handedIn != null) {
            throw new BadInputException("--handed-in is for all of the work. Remove --task.");
        }
        ChosenLedger chosen = ChosenLedger.of(given, out);
        try (Ledger ledger = Ledger.open(chosen.out())) {
            MarkedAssignment assignment = chosen.marked(ledger, chosen.assignment(ledger, name));
            String student = studentIn(assignment, chosen);
            Author author = new Author(by, reason.strip());
            String before = MarkChange.outcome(assignment.finalReport(student));
            Optional<String> forTheNextRun = decide(new Overrides(assignment, student), chosen, author, terminal);
            Path reports = assignment.reports();
            boolean written = assignment.rewriteReports(
                    List.of(student),
                    () -> terminal.step("Recorded. Another run is using " + reports
                            + ". Its reports will be updated when that run ends."));
            Report now = assignment.finalReport(student);
            terminal.print(VisibleText.oneLine(student + ", " + assignment.id() + ": "
                    + forTheNextRun.orElse(before + " -> " + MarkChange.outcome(now) + ".")));
            if (task != null && forTheNextRun.isEmpty() && (now.override() != null || now.status() == Status.ERROR)) {
                terminal.print("The task's mark is recorded, but it does not count while "
                        + (now.override() == null ? "marking ends in an error." : "the total is overridden."));
            }
            boolean clearsCommit = decision.clear
                    && task == null
                    && ledger.decisions().rulings(assignment.id(), student).stream()
                            .anyMatch(each -> each.commit() != null);
            terminal.print(
                    written && forTheNextRun.isEmpty() && !clearsCommit
                            ? "Updated " + reports + "."
                            : "Run `marker mark` again to update " + reports + ".");
        }
        return ExitCode.OK;
    }

    /** Returns the decision in words if it changes no mark until the next run. */
    private Optional<String> decide(Overrides overrides, ChosenLedger chosen, Author author, Terminal terminal)
            throws IOException {
        if (decision.commit != null || decision.handedIn != null) {
            return Optional.of(decideOnTheWork(overrides, chosen, author, terminal));
        }
        if (decision.mark == null && task == null) {
            overrides.clear(author);
        } else if (decision.mark == null) {
            overrides.clearTask(requireNonNull(task), author);
        } else if (task == null) {
            overrides.setTotal(decision.mark, author);
        } else {
            overrides.setTask(task, decision.mark, author);
        }
        return Optional.empty();
    }

    private String decideOnTheWork(Overrides overrides, ChosenLedger chosen, Author author, Terminal terminal)
            throws IOException {
        Course course = chosen.course();
        if (course == null) {
            throw new BadInputException((decision.commit == null ? "--handed-in" : "--commit")
                    + " needs the course file. Give course.yaml instead of the folder.");
        }
        try (OpenCourse open = OpenCourse.of(course, chosen.out(), terminal)) {
            Timetable timetable =
                    overrides.assignment().timetable(any -> open.github()).orElseThrow();
            if (decision.commit != null) {
                return "commit "
                        + Wording.shortCommit(
                                overrides.chooseCommit(decision.commit, task, timetable, open.mirrors(), author))
                        + " now counts as on time.";
            }
            if ("none".equalsIgnoreCase(decision.handedIn)) {
                new GivenTimes(timetable).withdraw(overrides.student(), author);
                return "the time that staff gave is withdrawn.";
            }
            new GivenTimes(timetable).give(overrides.student(), requireNonNull(decision.handedIn), author);
            return "the work counts as handed in at " + decision.handedIn + ".";
        }
    }

    /** A course's roster or worksheet may know the student by their address too. */
    private String studentIn(MarkedAssignment assignment, ChosenLedger chosen) {
        try {
            return ChosenLedger.student(typed, assignment.ledger().results().students());
        } catch (BadInputException unknown) {
            return Optional.ofNullable(chosen.course())
                    .flatMap(course ->
                            Members.onRoster(course.select(assignment.id()).get(0), assignment.ledger()))
                    .flatMap(members -> members.find(typed))
                    .map(member -> member.id().text())
                    .orElseThrow(() -> unknown);
        }
    }
}
