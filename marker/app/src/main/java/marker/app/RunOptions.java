package marker.app;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import marker.broker.BrokerAddress;
import marker.broker.RemoteMarkers;
import marker.common.BadInputException;
import marker.common.Quantities;
import marker.engine.assignment.Overrides;
import marker.engine.result.Mode;
import marker.engine.toolchain.SandboxedTools;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import picocli.CommandLine.TypeConversionException;

/** The options of the commands that run many solutions against a scheme. */
final class RunOptions {
    /** A compiler, and a student's JVM with the default heap. */
    private static final long BYTES_A_JOB = 2L << 30;

    /** With a broker, a job costs this machine only a thread and the submission's bytes. */
    private static final int JOBS_IN_FLIGHT = 64;

    @Option(names = "--fixtures", paramLabel = "DIR", description = "Use the data files of the same name in DIR.")
    private @Nullable Path fixtures;

    @Option(
            names = "--time-limit",
            paramLabel = "TIME",
            converter = Time.class,
            description = "For each task, in place of the assignment's: 30s, 2m.")
    private @Nullable Duration timeLimit;

    @Option(
            names = "--jobs",
            paramLabel = "N",
            description = "How many to run at once. By default, one for each processor that memory allows," + " or "
                    + JOBS_IN_FLIGHT + " with a broker.")
    private @Nullable Integer jobs;

    private final BrokerOptions broker = new BrokerOptions();

    /** `verify` runs its mutants inside the engine, so it has no use for a broker. */
    @Spec(Spec.Target.MIXEE)
    void offerBroker(CommandSpec command) {
        if (!(command.userObject() instanceof VerifyCommand)) {
            CommandSpec.forAnnotatedObject(broker).options().forEach(command::addOption);
        }
    }

    Overrides overrides(Mode mode) {
        return new Overrides(mode, fixtures, timeLimit);
    }

    /** Open it once for a command, and close it at the end. Mark {@link #jobs} submissions at once with it. */
    Markers markers(SandboxOptions sandbox, Terminal terminal) {
        Optional<BrokerAddress> address = broker.address();
        if (address.isPresent()) {
            if (sandbox.isChosen()) {
                terminal.step("With --broker no code runs here, so --sandbox does nothing. Give it to each worker.");
            }
            return new BrokerMarkers(new RemoteMarkers(address.get(), terminal::step), timeLimit);
        }
        SandboxedTools tools = sandbox.open(terminal);
        if (fixtures != null) {
            tools.sandbox().hide(fixtures);
        }
        return new LocalMarkers(tools);
    }

    int jobs() {
        return checkedJobs(jobs, broker.isGiven() ? JOBS_IN_FLIGHT : defaultJobs());
    }

    static int checkedJobs(@Nullable Integer jobs, int otherwise) {
        if (jobs != null && (jobs < 1 || jobs > 1024)) {
            throw new BadInputException("--jobs must be from 1 to 1024, not " + jobs + ".");
        }
        return jobs == null ? otherwise : jobs;
    }

    static int defaultJobs() {
        long memory = java.lang.management.ManagementFactory.getPlatformMXBean(
                        com.sun.management.OperatingSystemMXBean.class)
                .getTotalMemorySize();
        return (int) Math.max(1, Math.min(Runtime.getRuntime().availableProcessors(), memory / BYTES_A_JOB));
    }

    static final class Time implements ITypeConverter<Duration> {
        @Override
        public Duration convert(String text) {
            try {
                return Quantities.duration(text);
            } catch (IllegalArgumentException e) {
                throw new TypeConversionException(e.getMessage());
            }
        }
    }
}
