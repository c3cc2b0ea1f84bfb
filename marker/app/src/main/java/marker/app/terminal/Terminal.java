package marker.app.terminal;

import java.io.PrintWriter;
import marker.course.text.VisibleText;
import picocli.CommandLine.Model.CommandSpec;

/** Results go to standard output and progress to standard error. No text that passes through can drive the terminal. */
public final class Terminal {
    private static final int BAR_WIDTH = 30;
    private static final String CLEAR_LINE = "\r\u001B[K";

    private final PrintWriter out;
    private final PrintWriter err;
    private final boolean interactive = Boolean.getBoolean("marker.terminal");

    public Terminal(CommandSpec command) {
        out = command.commandLine().getOut();
        err = command.commandLine().getErr();
    }

    public synchronized void print(String text) {
        clearBar();
        out.println(VisibleText.of(text));
    }

    public synchronized void step(String text) {
        clearBar();
        err.println(VisibleText.of(text));
    }

    /** A bar on a terminal; in a log, a line for each tenth. */
    public synchronized void progress(String what, int done, int total) {
        int filled = total == 0 ? BAR_WIDTH : BAR_WIDTH * done / total;
        String line = what + " [" + "#".repeat(filled) + "-".repeat(BAR_WIDTH - filled) + "] " + done + "/" + total;
        if (interactive) {
            err.print(CLEAR_LINE + line);
            err.flush();
        } else if (done == total || (total >= 50 && done > 0 && 10 * done / total > 10 * (done - 1) / total)) {
            err.println(line);
        }
    }

    private void clearBar() {
        if (interactive) {
            err.print(CLEAR_LINE);
            err.flush();
        }
    }
}
