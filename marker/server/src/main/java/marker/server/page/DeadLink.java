package marker.server.page;

/** A report's link that opens nothing. */
public final class DeadLink extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final boolean replaced;

    /** @param replaced whether the server did make the link, and the roster has changed since */
    public DeadLink(boolean replaced) {
        super(null, null, false, false);
        this.replaced = replaced;
    }

    boolean wasReplaced() {
        return replaced;
    }
}
