package marker.probe.forjava;

/** Lets a method throw a checked exception that the marker took out of its {@code throws} clause. */
public final class Unchecked {
    private Unchecked() {}

    /** Never returns. The compiler takes {@code T} to be a RuntimeException, and the JVM does not look. */
    @SuppressWarnings("unchecked")
    public static <T extends Throwable> Error rethrow(Throwable thrown) throws T {
        throw (T) thrown;
    }

    /** Does nothing, and makes the compiler accept a {@code catch} for {@code T}. */
    public static <T extends Throwable> void mayThrow() throws T {}
}
