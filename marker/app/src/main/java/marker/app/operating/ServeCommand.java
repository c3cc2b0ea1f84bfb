package marker.app.operating;

import static java.util.Objects.requireNonNullElseGet;

import java.nio.file.Path;
import java.time.Clock;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import marker.app.options.BrokerMarkers;
import marker.app.options.Markers;
import marker.app.options.MarkingOptions;
import marker.app.options.OpenCourse;
import marker.app.options.SandboxOptions;
import marker.app.terminal.ExitCode;
import marker.app.terminal.StopSignal;
import marker.app.terminal.Terminal;
import marker.common.BadInputException;
import marker.course.coursefile.Course;
import marker.server.Secrets;
import marker.server.Server;
import marker.server.ServerOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "serve",
        description = "Give feedback on each push or upload, and mark each assignment at its deadline.",
        footer = "%nFor a course with git repositories, MARKER_WEBHOOK_SECRET must be set."
                + " Set MARKER_GITHUB_TOKEN too, so that each commit gets a status.",
        sortOptions = false)
public final class ServeCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command = CommandSpec.create();

    @Parameters(paramLabel = OpenCourse.FILE, description = "The course file.")
    private Path file = Path.of("");

    @Option(
            names = "--port",
            paramLabel = "N",
            description = "The port to listen on. By default, 8080. Give 0 for any free port.")
    private int port = 8080;

    @Option(
            names = "--host",
            paramLabel = "ADDRESS",
            description = "The address to listen on. By default, 127.0.0.1 only.")
    private String host = "127.0.0.1";

    @Option(names = "--out", paramLabel = "DIR", description = OpenCourse.OUT)
    private @Nullable Path out;

    @Mixin
    private MarkingOptions run = new MarkingOptions();

    @Mixin
    private SandboxOptions sandbox = new SandboxOptions();

    @Override
    public Integer call() throws Exception {
        Terminal terminal = new Terminal(command);

        int validPort = checked(port);
        int jobs = run.jobs();
        Course course = Course.read(file);
        Secrets.webhook(System.getenv(), course);
        Path reports = requireNonNullElseGet(out, course::out);
        try (Markers markers = run.markers(sandbox, terminal);
                Server server = Server.listen(new ServerOptions(
                        file,
                        reports,
                        host,
                        validPort,
                        jobs,
                        markers instanceof BrokerMarkers
                                ? ServerOptions.SLOW_AFTER_WITH_WORKERS
                                : ServerOptions.USUAL_SLOW_AFTER,
                        System.getenv(),
                        run::overrides,
                        markers::open,
                        terminal::step,
                        Clock.systemUTC()))) {
            StopSignal.runUntilStopped(() -> {
                server.startMarking();
                new CountDownLatch(1).await();
            });
        }
        return ExitCode.OK;
    }

    public static int checked(int port) {
        if (port < 0 || port > 65_535) {
            throw new BadInputException("--port must be from 0 to 65535, not " + port + ".");
        }
        return port;
    }
}
