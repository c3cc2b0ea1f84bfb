package marker.app.course;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import marker.app.options.ChosenLedger;
import marker.app.options.OpenCourse;
import marker.app.terminal.ExitCode;
import marker.app.terminal.Terminal;
import marker.course.batch.LostActions;
import marker.course.batch.LostOverrides;
import marker.course.ledger.Ledger;
import marker.course.ledger.StaffDecision;
import marker.course.text.VisibleText;
import marker.course.text.Wording;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "recover",
        description = "Restore overrides and hand marks from the reports, if the ledger has lost them.",
        sortOptions = false)
public final class RecoverCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command = CommandSpec.create();

    @Parameters(paramLabel = ChosenLedger.LABEL, description = ChosenLedger.DESCRIPTION)
    private Path given = Path.of("");

    @Option(names = "--out", paramLabel = "DIR", description = OpenCourse.OUT)
    private @Nullable Path out;

    @Override
    public Integer call() throws IOException {
        Terminal terminal = new Terminal(command);
        Path folder = ChosenLedger.unchecked(given, out).out();
        List<String> handMarks = LostActions.recover(folder);
        handMarks.forEach(line -> terminal.print(VisibleText.oneLine(line)));
        if (!handMarks.isEmpty()) {
            terminal.print(
                    "Recovered the marks and comments of " + Wording.count(handMarks.size(), "student")
                            + ". They no longer follow the rubric. Drafts, staff, appeals, holds and extensions are not in the reports, so enter those again. Then run `marker mark`.");
        }
        List<StaffDecision> recovered = LostOverrides.recover(folder);
        if (recovered.isEmpty()) {
            terminal.print((handMarks.isEmpty() ? "Nothing" : "Nothing else")
                    + " to recover: the ledger has every override that the reports in " + folder + " show.");
            return ExitCode.OK;
        }
        recovered.forEach(ruling -> terminal.print(
                VisibleText.oneLine(ruling.student() + ", " + ruling.assignment() + ": " + ruling.describe())));
        terminal.print("Recovered " + Wording.count(recovered.size(), "override") + " into " + Ledger.fileIn(folder)
                + ". Now run `marker mark`. The ledger may also have lost pushes and releases."
                + " Check any marks that change, and release or withdraw again.");
        return ExitCode.OK;
    }
}
