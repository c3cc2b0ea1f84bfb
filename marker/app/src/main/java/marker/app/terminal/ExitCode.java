package marker.app.terminal;

/** The exit codes that every command shares. */
public final class ExitCode {
    public static final int OK = 0;
    public static final int FAULTS = 1;
    public static final int BAD_INPUT = 2;

    private ExitCode() {}
}
