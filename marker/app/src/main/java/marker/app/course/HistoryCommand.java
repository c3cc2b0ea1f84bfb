package marker.app.course;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import marker.app.options.ChosenLedger;
import marker.app.options.OpenCourse;
import marker.app.terminal.ExitCode;
import marker.app.terminal.Terminal;
import marker.app.terminal.TextTable;
import marker.course.coursefile.Course;
import marker.course.deadline.Member;
import marker.course.deadline.Members;
import marker.course.ledger.History;
import marker.course.ledger.Ledger;
import marker.course.ledger.MarkChange;
import marker.course.review.Journal;
import marker.course.student.StudentId;
import marker.course.text.Times;
import marker.course.text.VisibleText;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "history",
        description = "Show a student's pushes, results and marks, and all that staff decided.",
        sortOptions = false)
public final class HistoryCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command = CommandSpec.create();

    @Parameters(index = "0", paramLabel = ChosenLedger.LABEL, description = ChosenLedger.DESCRIPTION)
    private Path given = Path.of("");

    @Parameters(index = "1", paramLabel = "<student>", description = "The student's id, as in marks.csv.")
    private String typed = "";

    @Option(names = "--out", paramLabel = "DIR", description = OpenCourse.OUT)
    private @Nullable Path out;

    @Override
    public Integer call() {
        Terminal terminal = new Terminal(command);
        ChosenLedger chosen = ChosenLedger.of(given, out);
        try (Ledger ledger = Ledger.open(chosen.out())) {
            List<Member> members = chosen.course() == null ? List.of() : onRosters(chosen.course(), ledger);
            String student = ChosenLedger.student(
                    typed,
                    Stream.concat(
                                    ledger.results().students().stream(),
                                    members.stream().map(member -> member.id().text()))
                            .toList());
            Set<String> repositories = members.stream()
                    .filter(member -> member.id().text().equals(student))
                    .flatMap(member -> member.repository().stream())
                    .collect(Collectors.toSet());
            List<List<String>> rows = new ArrayList<>(List.of(List.of("When", "What", "Assignment", "")));
            for (History.Event event : Journal.of(ledger, student, repositories)) {
                rows.add(List.of(
                        Times.show(event.at(), chosen.zone()),
                        event.what(),
                        event.assignment(),
                        VisibleText.oneLine(event.detail())));
            }
            terminal.print(rows.size() == 1 ? "Nothing is recorded yet." : TextTable.of(rows, -1, -1));
            for (String assignment : ledger.results().assignments()) {
                boolean stale = chosen.marked(ledger, assignment)
                        .staleMarks()
                        .filter(marks -> marks.includes(new StudentId(student)))
                        .isPresent();
                ledger.finalReport(assignment, student)
                        .map(report -> stale
                                ? " was marked from a repository that is no longer theirs. Mark again."
                                : ": the current result is " + MarkChange.outcome(report)
                                        + (report.override() == null ? "." : ", by override."))
                        .ifPresent(standing -> terminal.print(assignment + standing));
            }
        }
        return ExitCode.OK;
    }

    /** For the pushes of a student who has no result yet. An organisation is left out: a record needs no network. */
    private static List<Member> onRosters(Course course, Ledger ledger) {
        return course.assignments().stream()
                .flatMap(assignment -> Members.onRoster(assignment, ledger).stream())
                .flatMap(members -> members.all().stream())
                .toList();
    }
}
