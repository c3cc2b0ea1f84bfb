package marker.app.course;

import static java.util.Objects.requireNonNullElse;

import java.net.BindException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import marker.app.operating.ServeCommand;
import marker.app.options.ChosenLedger;
import marker.app.options.OpenCourse;
import marker.app.options.SandboxOptions;
import marker.app.terminal.ExitCode;
import marker.app.terminal.StopSignal;
import marker.app.terminal.Terminal;
import marker.common.BadInputException;
import marker.course.ledger.Ledger;
import marker.engine.result.Mode;
import marker.server.ReviewServer;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "review",
        description = "Open the staff pages on this machine, to mark by hand, moderate and release.",
        sortOptions = false)
public final class ReviewCommand implements Callable<Integer> {
    /** The same at each start, so that a page which is open goes on saving after a restart. */
    private static final int USUAL_PORT = 8090;

    @Spec
    private CommandSpec command = CommandSpec.create();

    @Parameters(paramLabel = ChosenLedger.LABEL, description = ChosenLedger.DESCRIPTION)
    private Path given = Path.of("");

    @Option(
            names = "--port",
            paramLabel = "N",
            description = "The port to listen on. By default, 8090 if it is free. Give 0 for any free port.")
    private @Nullable Integer port;

    @Option(
            names = "--by",
            paramLabel = "NAME",
            description = "What the ledger calls you. By default, your login name.")
    private String by = System.getProperty("user.name");

    @Option(names = "--out", paramLabel = "DIR", description = OpenCourse.OUT)
    private @Nullable Path out;

    @Mixin
    private SandboxOptions sandbox = new SandboxOptions();

    @Override
    public Integer call() throws Exception {
        Terminal terminal = new Terminal(command);
        int wanted = ServeCommand.checked(requireNonNullElse(port, USUAL_PORT));
        ChosenLedger chosen = ChosenLedger.of(given, out);
        try (Ledger ledger = Ledger.open(chosen.out())) {
            LocalWorkspace workspace = new LocalWorkspace(chosen, ledger, sandbox, terminal);
            if (workspace.assignments().stream().allMatch(each -> ledger.runs().latestId(each.id(), Mode.FINAL) == 0)) {
                throw new BadInputException("There are no final marks in " + chosen.out()
                        + ". Run `marker mark` first, without --feedback.");
            }
            try (ReviewServer server = start(workspace, wanted, terminal)) {
                StopSignal.runUntilStopped(() -> {
                    terminal.print(server.link().toString());
                    terminal.step(
                            "Open that link in your browser, and keep it to yourself. Your work is saved as you type. Stop with Ctrl-C.");
                    new CountDownLatch(1).await();
                });
            }
        }
        return ExitCode.OK;
    }

    private ReviewServer start(LocalWorkspace workspace, int wanted, Terminal terminal) {
        try {
            return new ReviewServer(workspace, wanted, by, terminal::step);
        } catch (BadInputException e) {
            if (!(ExceptionUtils.getRootCause(e) instanceof BindException)) {
                throw e;
            }
            if (port != null) {
                throw new BadInputException("Port " + port + " is not free. Choose another with --port.", e);
            }
            return new ReviewServer(workspace, 0, by, terminal::step);
        }
    }
}
