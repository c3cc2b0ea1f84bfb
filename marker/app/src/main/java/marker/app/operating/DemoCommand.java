package marker.app.operating;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.concurrent.Callable;
import marker.app.options.Markers;
import marker.app.options.MarkingOptions;
import marker.app.options.SandboxOptions;
import marker.app.terminal.ExitCode;
import marker.app.terminal.StopSignal;
import marker.app.terminal.Terminal;
import marker.server.Server;
import marker.server.ServerOptions;
import marker.server.demo.Demo;
import marker.server.demo.DemoCourse;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "demo",
        description = "See a push and an upload turn into feedback, on this machine and with no account.",
        sortOptions = false)
public final class DemoCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command = CommandSpec.create();

    @Option(names = "--port", paramLabel = "N", description = "The port to listen on. By default, any free port.")
    private int port;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "A new folder for the course. By default, a temporary one.")
    private @Nullable Path out;

    @Mixin
    private SandboxOptions sandbox = new SandboxOptions();

    @Override
    public Integer call() throws Exception {
        Terminal terminal = new Terminal(command);
        int validPort = ServeCommand.checked(port);
        MarkingOptions run = new MarkingOptions();
        try (Markers markers = run.markers(sandbox, terminal)) {
            DemoCourse course = DemoCourse.create(out == null ? Files.createTempDirectory("marker-demo-") : out);
            Demo demo = new Demo(course, terminal::print);
            ServerOptions options = new ServerOptions(
                    course.courseFile(),
                    course.folder().resolve("reports"),
                    "127.0.0.1",
                    validPort,
                    1,
                    ServerOptions.USUAL_SLOW_AFTER,
                    demo.environment(),
                    run::overrides,
                    markers::open,
                    line -> {
                        if (line.contains(" WARN ")) {
                            terminal.step(line);
                        }
                    },
                    Clock.systemUTC());
            terminal.step("Starting the server and its compiler");
            try (Server server = Server.listen(options)) {
                StopSignal.runUntilStopped(() -> {
                    server.startMarking();
                    demo.play(server);
                });
            }
        }
        return ExitCode.OK;
    }
}
