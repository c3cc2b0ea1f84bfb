package marker.probe;

import marker.probe.wire.Fault;
import org.jspecify.annotations.Nullable;

/** What a withheld definition calls in place of its body. */
public final class Withheld {
    private static volatile @Nullable Fault reached;

    private Withheld() {}

    /** The fault is remembered as well as thrown, so catching it cannot turn it into an answer. */
    public static Error error(int definition) {
        // Scala's Try does not catch a LinkageError.
        Error error = new LinkageError("this definition was withheld");
        if (reached == null) {
            reached = new Fault(
                    Fault.Kind.WITHHELD, String.valueOf(definition), "", Faults.submittedCalls(error.getStackTrace()));
        }
        return error;
    }

    static @Nullable Fault take() {
        Fault fault = reached;
        reached = null;
        return fault;
    }
}
