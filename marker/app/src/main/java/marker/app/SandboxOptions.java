package marker.app;

import java.util.function.Function;
import marker.common.BadInputException;
import marker.engine.sandbox.SandboxChoice;
import marker.engine.toolchain.Workshop;
import picocli.CommandLine.Option;

/** The option of every command that runs code. */
final class SandboxOptions {
    @Option(
            names = "--sandbox",
            paramLabel = "KIND",
            description = "auto (the default), bubblewrap, unshare, container, or none for code that you trust.")
    private SandboxChoice sandbox = SandboxChoice.AUTO;

    /** A workshop that is closed even if the user interrupts the command. */
    Workshop open(Terminal terminal) {
        return closedAtExit(openWithoutHook(terminal));
    }

    Workshop openWithoutHook(Terminal terminal) {
        return new Workshop(choice(), terminal::step);
    }

    /** Only Linux has namespaces. */
    SandboxChoice choice() {
        return isChosen() || System.getProperty("os.name").equals("Linux") ? sandbox : SandboxChoice.CONTAINER;
    }

    boolean isChosen() {
        return sandbox != SandboxChoice.AUTO;
    }

    <T> T inWorkshop(Terminal terminal, Function<Workshop, T> work) {
        return using(open(terminal), work);
    }

    /** For a student's own code on their own machine, where having no sandbox is no reason to refuse. */
    <T> T inAnyWorkshop(Terminal terminal, Function<Workshop, T> work) {
        Workshop workshop;
        try {
            workshop = new Workshop(sandbox, terminal::step);
        } catch (BadInputException e) {
            if (isChosen()) {
                throw e;
            }
            terminal.step("This machine has no sandbox, so your code runs as it would from your editor.");
            workshop = new Workshop(SandboxChoice.NONE, terminal::step);
        }
        return using(closedAtExit(workshop), work);
    }

    private static Workshop closedAtExit(Workshop workshop) {
        Runtime.getRuntime().addShutdownHook(new Thread(workshop::close));
        return workshop;
    }

    private static <T> T using(Workshop opened, Function<Workshop, T> work) {
        try (Workshop workshop = opened) {
            return work.apply(workshop);
        }
    }
}
