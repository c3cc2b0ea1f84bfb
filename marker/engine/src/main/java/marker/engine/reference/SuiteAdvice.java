package marker.engine.reference;

import java.nio.file.Path;
import java.util.Optional;
import marker.engine.assignment.Part;
import marker.protocol.wire.Fault;

/** For a test that fails with the reference: what the marker does that its usual runner may not, and what to change. */
final class SuiteAdvice {
    private static final String IN_GENERAL =
            "If it fails with your own test runner too, correct the reference or the test."
                    + " If not, it needs something that the marker does not give it. The marker does not run your build"
                    + " file, so none of its settings or generated files are there. Each test class starts afresh, in a new"
                    + " folder, with no network and with none of your environment variables.";
    private static final String TO_LEAVE_IT_OUT = "To mark without this test, disable it.";

    private SuiteAdvice() {}

    /** Whole lines, to follow the sentence that says what happened. */
    static String on(Fault fault, Part.OfTests part, Path project) {
        Optional<String> advice = switch (fault.kind()) {
            case TIMED_OUT ->
                Optional.of("The marker limits the time of each test. If it needs longer, raise `time-limit`.");
            case OUT_OF_MEMORY ->
                Optional.of("The marker limits memory and threads. If it needs more memory, raise `heap`.");
            case STACK_OVERFLOW -> Optional.of("If the recursion does end, raise `stack`.");
            case EXITED ->
                Optional.of("A test that ends its process fails here. Return from the code instead of calling `exit`.");
            case TOO_MUCH_OUTPUT ->
                Optional.of("The marker limits what tests print. Remove the printing that is not tested.");
            default ->
                part.suites()
                        .adviceOn(fault)
                        .or(() ->
                                part.language().libraryFiles().flatMap(files -> files.adviceOn(fault.type(), project)));
        };
        return ".\n" + advice.orElse(IN_GENERAL) + "\n" + TO_LEAVE_IT_OUT;
    }
}
