package marker.probe.value;

import marker.protocol.value.Value;

/** A value passed one of the limits in {@link Value}. */
public final class TooLargeException extends RuntimeException {
    public TooLargeException(String message) {
        super(message);
    }
}
