package marker.engine.syntax;

import java.nio.file.Path;
import marker.common.BadInputException;

/** Source text from the scheme, with the file and line on which it starts. */
public record Code(String text, Path file, int line) {

    public BadInputException error(String message) {
        return BadInputException.at(file, line, message);
    }

    /** The part from {@code start} to {@code end}, on its own line. */
    public Code slice(int start, int end) {
        return new Code(
                text.substring(start, end),
                file,
                line
                        + (int) text.substring(0, start)
                                .chars()
                                .filter(c -> c == '\n')
                                .count());
    }
}
