package marker.course.hosting;

import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A call that failed. The message is fit to show, and holds no secret. */
public final class HostException extends IOException {
    private final int status;
    private final @Nullable Duration retryAfter;

    public HostException(String message, int status, @Nullable Duration retryAfter) {
        super(message);
        this.status = status;
        this.retryAfter = retryAfter;
    }

    /** The HTTP status, or 0 if there was no usable answer. */
    public int status() {
        return status;
    }

    /** How long a rate limit wants every call held back. Empty if this was no rate limit. */
    public Optional<Duration> retryAfter() {
        return Optional.ofNullable(retryAfter);
    }

    /** Whether the same call may succeed later, with nothing changed. */
    public boolean isTemporary() {
        return status == 0 || status >= 500 || retryAfter != null;
    }
}
