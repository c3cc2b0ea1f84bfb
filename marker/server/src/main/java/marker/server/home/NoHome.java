package marker.server.home;

/** An address that opens nobody's home page. */
final class NoHome extends RuntimeException {
    private static final long serialVersionUID = 1L;

    NoHome() {
        super(null, null, false, false);
    }
}
