package marker.app.operating;

import java.util.concurrent.Callable;
import marker.app.options.BrokerOptions;
import marker.app.options.LocalMarkers;
import marker.app.options.Markers;
import marker.app.options.RunOptions;
import marker.app.options.SandboxOptions;
import marker.app.terminal.ExitCode;
import marker.app.terminal.Terminal;
import marker.broker.BrokerAddress;
import marker.broker.Worker;
import marker.common.BadInputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "worker",
        description = "Mark submissions for other machines, until it is stopped.",
        sortOptions = false)
public final class WorkerCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command = CommandSpec.create();

    @Mixin
    private BrokerOptions broker = new BrokerOptions();

    @Option(
            names = "--jobs",
            paramLabel = "N",
            description = "How many jobs to run at once. By default, one for each processor, or fewer if memory is"
                    + " short.")
    private @Nullable Integer jobs;

    @Mixin
    private SandboxOptions sandbox = new SandboxOptions();

    @Override
    public Integer call() throws InterruptedException {
        Terminal terminal = new Terminal(command);
        BrokerAddress address = broker.address()
                .orElseThrow(() -> new BadInputException("Give the broker's address: --broker amqps://user@host"));
        int slots = RunOptions.checkedJobs(jobs, RunOptions.defaultJobs());
        try (Markers markers = new LocalMarkers(sandbox.openWithoutHook(terminal));
                Worker worker = new Worker(address, slots, markers::open, terminal::step)) {
            Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(worker, markers)));
            worker.awaitStop();
        }
        return ExitCode.OK;
    }

    /** In this order, or the end of the sandbox would be sent back as the jobs' result. */
    private static void stop(Worker worker, Markers markers) {
        worker.close();
        markers.close();
    }
}
