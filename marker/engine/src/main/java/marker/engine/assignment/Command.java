package marker.engine.assignment;

import static java.util.stream.Collectors.joining;

import java.util.List;
import marker.protocol.wire.ShellWords;

/**
 * A program to run for a check.
 *
 * @param run a shell command
 * @param afterCall whether the check's call gives a file that the program is built from
 * @param exitCode what the scheme says that the reference ends with
 */
public record Command(String run, List<String> arguments, String stdin, boolean afterCall, int exitCode) {
    /** As a student could type it. */
    public String line() {
        String format = stdin.replace("\\", "\\\\").replace("%", "%%").replace("\n", "\\n");
        String input = stdin.isEmpty()
                ? ""
                : "printf " + (format.startsWith("-") ? "-- " : "") + ShellWords.quoted(format) + " | ";
        return input
                + run
                + arguments.stream()
                        .map(argument -> " " + ShellWords.quoted(argument))
                        .collect(joining());
    }
}
