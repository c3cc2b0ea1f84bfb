package marker.protocol.wire;

import java.math.BigInteger;
import java.util.List;
import marker.protocol.value.Value;

/** What a probe says of the commands that it runs. */
public final class CommandOutcomes {
    /** The name of a command's value, whose fields are its standard output and its exit code. */
    public static final String RAN = "ran";

    /** The name of the value of a build that failed, whose fields are all that it printed and its exit code. */
    public static final String NOT_BUILT = "not built";

    /** What is added to a program's standard error if its children had to be ended. */
    public static final String LEFT_RUNNING = "(The program ended and left a process running, which was stopped.)";

    /** The first line of the fault of a program that printed too much. What it printed after its last read follows. */
    public static final String TOO_MUCH_OUTPUT = "is more than 4 MB of output";

    /** How much of a piece of input a turn repeats. */
    public static final int MAX_TYPED_CHARS = 1_000;

    private CommandOutcomes() {}

    /** What a program printed before it got a piece of input, that piece, and whether it was not seen to ask for it. */
    public static Value turn(String printed, String typed, boolean guessed) {
        String start = typed.substring(0, Math.min(typed.length(), MAX_TYPED_CHARS));
        return new Value.Product(
                "", true, List.of(new Value.Text(printed), new Value.Text(start), new Value.Bool(guessed)));
    }

    /** An outcome whose output is what was printed after the last turn. {@code files} holds texts by their names. */
    public static Value.Product with(Value.Product outcome, List<Value> turns, List<Value.Entry> files) {
        return turns.isEmpty() && files.isEmpty()
                ? outcome
                : new Value.Product(
                        outcome.name(),
                        true,
                        List.of(
                                outcome.fields().get(0),
                                outcome.fields().get(1),
                                new Value.Sequence("List", turns),
                                new Value.MapOf(files)));
    }

    public static Value.Product of(String name, String output, int exitCode) {
        return new Value.Product(
                name,
                true,
                List.of(new Value.Text(output), new Value.Whole(Value.NumberKind.INT, BigInteger.valueOf(exitCode))));
    }
}
