package marker.app.course;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import marker.app.options.ChosenLedger;
import marker.app.options.OpenCourse;
import marker.app.terminal.ExitCode;
import marker.app.terminal.Terminal;
import marker.app.terminal.TextTable;
import marker.course.action.Action;
import marker.course.action.Author;
import marker.course.ledger.Ledger;
import marker.course.report.ReportJson;
import marker.course.review.StaffList;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "staff", description = "List the staff who can sign in, add one, or withdraw one.", sortOptions = false)
public final class StaffCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command = CommandSpec.create();

    @Parameters(paramLabel = ChosenLedger.LABEL, description = ChosenLedger.DESCRIPTION)
    private Path given = Path.of("");

    @ArgGroup
    private Change change = new Change();

    @Option(names = "--reason", paramLabel = "TEXT", description = "Why, for the ledger.")
    private String reason = "";

    @Option(names = "--by", paramLabel = "NAME", description = "Who decided. By default, your login name.")
    private String by = System.getProperty("user.name");

    @Option(names = "--out", paramLabel = "DIR", description = OpenCourse.OUT)
    private @Nullable Path out;

    private static final class Change {
        @Option(
                names = "--marker",
                paramLabel = "NAME",
                description = "Add a marker, and print their token. It replaces any that they had.")
        private @Nullable String marker;

        @Option(names = "--lecturer", paramLabel = "NAME", description = "The same for a lecturer.")
        private @Nullable String lecturer;

        @Option(
                names = "--withdraw",
                paramLabel = "NAME",
                description = "End their sign-in at once. Their marks stand.")
        private @Nullable String withdrawn;
    }

    @Override
    public Integer call() {
        Terminal terminal = new Terminal(command);
        try (Ledger ledger = Ledger.open(ChosenLedger.of(given, out).out())) {
            StaffList staff = new StaffList(ledger);
            Author author = new Author(by, reason.strip());
            if (change.withdrawn != null) {
                staff.withdraw(change.withdrawn, author);
                terminal.print(change.withdrawn + " can no longer sign in.");
            } else if (change.marker != null) {
                terminal.print(staff.add(change.marker, StaffList.Role.MARKER, author));
            } else if (change.lecturer != null) {
                terminal.print(staff.add(change.lecturer, StaffList.Role.LECTURER, author));
            } else {
                List<List<String>> rows = staff.all().stream()
                        .map(Action::content)
                        .map(account -> List.of(account.name(), ReportJson.word(account.role())))
                        .toList();
                terminal.print(
                        rows.isEmpty()
                                ? "There are no named staff. Add one with --marker or --lecturer."
                                : TextTable.of(rows, -1, -1));
            }
        }
        return ExitCode.OK;
    }
}
