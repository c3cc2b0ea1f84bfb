package marker.app.operating;

import java.io.IOException;
import java.util.Optional;
import marker.app.terminal.ExitCode;
import marker.app.terminal.Terminal;
import marker.common.BadInputException;
import marker.common.MarkingException;
import marker.common.Reasons;

/** Prints what `doctor` finds, a line for each thing. One that is wrong stops no other from being looked at. */
final class Findings {
    private static final String LINE = "%-5s %-12s %s";
    private static final String INDENT = "\n" + " ".repeat(19);

    private final Terminal terminal;
    private int faults;

    @FunctionalInterface
    interface Probe<T> {
        /** What it throws says what is wrong and how to mend it. */
        T look() throws IOException;
    }

    Findings(Terminal terminal) {
        this.terminal = terminal;
    }

    /** The probe says what it found in order. */
    void check(String subject, Probe<String> probe) {
        obtain(subject, probe).ifPresent(found -> good(subject, found));
    }

    /** Prints only a fault. */
    <T> Optional<T> obtain(String subject, Probe<T> probe) {
        try {
            return Optional.of(probe.look());
        } catch (BadInputException | MarkingException e) {
            fault(subject, String.valueOf(e.getMessage()));
        } catch (IOException e) {
            fault(subject, Reasons.of(e));
        }
        return Optional.empty();
    }

    void good(String subject, String text) {
        print("ok", subject, text);
    }

    /** For what only some uses need. */
    void note(String subject, String text) {
        print("note", subject, text);
    }

    int finish() {
        terminal.print(faults == 0 ? "\nNothing to fix." : "\n" + faults + " to fix.");
        return faults == 0 ? ExitCode.OK : ExitCode.FAULTS;
    }

    void fault(String subject, String text) {
        faults++;
        print("FIX", subject, text);
    }

    private void print(String verdict, String subject, String text) {
        terminal.print(LINE.formatted(verdict, subject, text.replace("\n", INDENT)));
    }
}
