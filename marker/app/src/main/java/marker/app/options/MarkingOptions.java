package marker.app.options;

import java.nio.file.Path;
import java.util.Optional;
import marker.app.terminal.Terminal;
import marker.broker.BrokerAddress;
import marker.broker.RemoteMarkers;
import marker.engine.toolchain.SandboxedTools;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** The options of the commands that can hand their marking to workers. `verify` cannot: its mutants run in the engine. */
public final class MarkingOptions extends RunOptions {
    private final BrokerOptions broker = new BrokerOptions();

    @Spec(Spec.Target.MIXEE)
    void offerBroker(CommandSpec command) {
        CommandSpec.forAnnotatedObject(broker).options().forEach(command::addOption);
    }

    /** Open it once for a command, and close it at the end. Mark {@link #jobs} submissions at once with it. */
    public Markers markers(SandboxOptions sandbox, Terminal terminal) {
        Optional<BrokerAddress> address = broker.address();
        if (address.isPresent()) {
            if (sandbox.isChosen()) {
                terminal.step("With --broker no code runs on this machine, so --sandbox has no effect."
                        + " Give --sandbox to each worker instead.");
            }
            return new BrokerMarkers(new RemoteMarkers(address.get(), terminal::step), timeLimit());
        }
        SandboxedTools tools = sandbox.open(terminal);
        Path fixtures = fixtures();
        if (fixtures != null) {
            tools.sandbox().hide(fixtures);
        }
        return new LocalMarkers(tools);
    }

    @Override
    int usualJobs() {
        return broker.isGiven() ? JOBS_IN_FLIGHT : super.usualJobs();
    }
}
