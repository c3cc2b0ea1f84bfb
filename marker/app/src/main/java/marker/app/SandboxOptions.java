package marker.app;

import java.util.function.Function;
import marker.engine.sandbox.SandboxChoice;
import marker.engine.support.BadInputException;
import marker.engine.toolchain.Workshop;
import picocli.CommandLine.Option;

/** The option of every command that runs code. */
final class SandboxOptions {
    @Option(
            names = "--sandbox",
            paramLabel = "KIND",
            description = "auto (the default), bubblewrap, unshare, container, or none for code that you trust.")
    private SandboxChoice sandbox = SandboxChoice.AUTO;

    /** Runs the work in a workshop, which is closed even if the user interrupts it. */
    <T> T inWorkshop(Terminal terminal, Function<Workshop, T> work) {
        return using(new Workshop(sandbox, terminal::step), work);
    }

    /** For a student's own code on their own machine, where having no sandbox is no reason to refuse. */
    <T> T inAnyWorkshop(Terminal terminal, Function<Workshop, T> work) {
        Workshop workshop;
        try {
            workshop = new Workshop(sandbox, terminal::step);
        } catch (BadInputException e) {
            if (sandbox != SandboxChoice.AUTO) {
                throw e;
            }
            terminal.step("This machine has no sandbox, so your code runs as it would from your editor.");
            workshop = new Workshop(SandboxChoice.NONE, terminal::step);
        }
        return using(workshop, work);
    }

    private static <T> T using(Workshop opened, Function<Workshop, T> work) {
        try (Workshop workshop = opened) {
            Thread cleanUp = new Thread(workshop::close);
            Runtime.getRuntime().addShutdownHook(cleanUp);
            return work.apply(workshop);
        }
    }
}
