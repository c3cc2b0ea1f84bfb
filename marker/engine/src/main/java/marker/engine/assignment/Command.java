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
 * @param writes the files that it must write, which are compared too
 */
public record Command(
        String run, List<String> arguments, String stdin, boolean afterCall, int exitCode, List<String> writes) {
    /** What a judge that is code may call the standard input, and the arguments with spaces between them. */
    public static final String STDIN = "stdin";

    public static final String ARGUMENTS = "arguments";

    public Command with(List<String> otherArguments, String otherStdin) {
        return new Command(run, otherArguments, otherStdin, afterCall, exitCode, writes);
    }

    /** For a shell, each with a space in front. */
    public String quotedArguments() {
        return arguments.stream()
                .map(argument -> " " + ShellWords.quoted(argument))
                .collect(joining());
    }

    /** As a student could type it. */
    public String line() {
        String format = stdin.replace("\\", "\\\\").replace("%", "%%").replace("\n", "\\n");
        String input = stdin.isEmpty()
                ? ""
                : "printf " + (format.startsWith("-") ? "-- " : "") + ShellWords.quoted(format) + " | ";
        return input + run + quotedArguments();
    }
}
