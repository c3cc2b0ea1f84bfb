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

    private CommandOutcomes() {}

    public static Value.Product of(String name, String output, int exitCode) {
        return new Value.Product(
                name,
                true,
                List.of(new Value.Text(output), new Value.Whole(Value.NumberKind.INT, BigInteger.valueOf(exitCode))));
    }
}
