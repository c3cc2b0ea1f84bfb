package marker.common;

import java.nio.file.Path;

/** A call or file that cannot be used. Its message names the cause and the fix, and is shown as it is. */
public final class BadInputException extends RuntimeException {
    public BadInputException(String message) {
        super(message);
    }

    public BadInputException(String message, Throwable cause) {
        super(message, cause);
    }

    public static BadInputException at(Path file, int line, String message) {
        return new BadInputException(file + ":" + line + ": " + message);
    }
}
