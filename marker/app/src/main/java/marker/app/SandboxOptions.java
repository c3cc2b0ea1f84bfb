package marker.app;

import java.util.function.Function;
import marker.engine.sandbox.SandboxChoice;
import marker.engine.toolchain.Workshop;
import picocli.CommandLine.Option;

/** The option of every command that runs code. */
final class SandboxOptions {
    @Option(names = "--sandbox", paramLabel = "KIND", description = "auto (the default), bubblewrap, unshare, container, or none for code that you trust.")
    private SandboxChoice sandbox = SandboxChoice.AUTO;

    /** Runs the work in a workshop, which is closed even if the user interrupts it. */
    <T> T inWorkshop(Terminal terminal, Function<Workshop, T> work) {
        try (Workshop workshop = new Workshop(sandbox, terminal::step)) {
            Thread cleanUp = new Thread(workshop::close);
            Runtime.getRuntime().addShutdownHook(cleanUp);
            return work.apply(workshop);
        }
    }
}
