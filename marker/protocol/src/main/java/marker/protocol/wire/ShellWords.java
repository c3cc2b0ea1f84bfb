package marker.protocol.wire;

/** Writes commands for a POSIX shell. */
public final class ShellWords {
    private ShellWords() {}

    /** A text as one word for a POSIX shell. */
    public static String quoted(String text) {
        return text.matches("[\\w./:=+,@%-]+") ? text : "'" + text.replace("'", "'\\''") + "'";
    }
}
