package marker.engine.run;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import marker.engine.assignment.Check;
import marker.engine.assignment.Command;

/** A way to give a program its standard input. */
public enum Feed {
    /** A line at a time, and ahead of a program that is silent for long. Most of a long input comes at once. */
    TYPED,
    /** A line at a time, and only when the program is seen to wait for it. */
    ON_REQUEST,
    /** Through the same pipe, but all at once. */
    PIPE,
    /** As after {@code <} in a shell. */
    FILE;

    /** Each line that is typed takes some of the task's time. */
    private static final int USUAL_LINES = 500;

    private static final int LINES_OF_A_LONG_INPUT = 50;
    private static final int MOST_LINES = 5_000;

    /**
     * Makes C, C++ and Python show what they have printed before they read, as they do at a terminal. The C library does
     * so only if its input is buffered by lines too, which the command {@code stdbuf} refuses to ask for.
     */
    private static final String SHOW_PROMPTS = "for shim in /usr/lib*/coreutils/libstdbuf.so"
            + " /usr/lib/*/coreutils/libstdbuf.so /usr/local/lib*/coreutils/libstdbuf.so;"
            + " do [ -f \"$shim\" ] && export LD_PRELOAD=\"$shim\" _STDBUF_I=L _STDBUF_O=L && break; done;"
            + " export PYTHONUNBUFFERED=1; ";

    /** The way that is tried first. */
    public static Feed usual(Check check) {
        Command command = check.command();
        return command != null
                        && (check.comparison().ignoresPrompts()
                                || !(command.afterCall() || command.stdin().isEmpty()))
                ? TYPED
                : FILE;
    }

    /** Whether {@link #TYPED} gives some lines of this input together that {@link #ON_REQUEST} does not. */
    public static boolean isShortened(String stdin) {
        return stdin.lines().count() > USUAL_LINES;
    }

    /** The time for another way of feeding a program that has ended in that time. It may never end in the other way. */
    public static Duration limitAfter(Duration spent) {
        return spent.multipliedBy(3).plusSeconds(5);
    }

    /** What the probe should type, with an empty piece for the end of the input. Nothing for a file. */
    List<String> pieces(String stdin, boolean everyPrompt) {
        if (this == FILE) {
            return List.of();
        }
        int lines = this == PIPE ? 0 : isLong(stdin, everyPrompt) ? LINES_OF_A_LONG_INPUT : MOST_LINES;
        List<String> pieces = new ArrayList<>();
        for (int start = 0; start < stdin.length(); ) {
            int lineBreak = pieces.size() < lines ? stdin.indexOf('\n', start) : -1;
            int end = lineBreak < 0 ? stdin.length() : lineBreak + 1;
            pieces.add(stdin.substring(start, end));
            start = end;
        }
        pieces.add("");
        return pieces;
    }

    /** Shell commands to put in front of the program's. A long input may have a long output, which they would slow. */
    String preamble(String stdin, boolean everyPrompt) {
        return this == FILE || isLong(stdin, everyPrompt) ? "" : SHOW_PROMPTS;
    }

    private boolean isLong(String stdin, boolean everyPrompt) {
        return this != ON_REQUEST && !everyPrompt && isShortened(stdin);
    }
}
