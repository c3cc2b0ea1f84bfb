package marker.common;

/** The marker could not mark one submission. It becomes an {@code error}, never a zero. */
public class MarkingException extends RuntimeException {
    public MarkingException(String message) {
        super(message);
    }

    public MarkingException(String message, Throwable cause) {
        super(message, cause);
    }
}
