package marker.protocol.value;

/** Bytes that no {@link DataWriter} wrote. */
public final class MalformedDataException extends RuntimeException {
    public MalformedDataException(String message) {
        super(message);
    }
}
