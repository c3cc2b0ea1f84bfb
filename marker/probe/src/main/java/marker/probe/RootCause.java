package marker.probe;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import marker.protocol.wire.Fault;
import org.jspecify.annotations.Nullable;

/**
 * The submitted code's own exception, where a test runner or the JVM reports another in its place.
 *
 * @param wanted the exception that the test expected, or nothing
 */
record RootCause(Fault fault, List<String> wanted) {
    /** The words of JUnit 4, Jupiter, ScalaTest and MUnit. */
    private static final Pattern UNEXPECTED =
            Pattern.compile("(?i:unexpected exception)(?:[^<]{0,40}expected:? ?<([\\w.$]+)>)?"
                    + "|Expected exception ([\\w.$]+) to be thrown, but"
                    + "|intercept failed.{0,300}subtype of '([\\w.$]+)");

    /** All that the JVM keeps of why a class could not be initialised the first time. */
    private static final Pattern EARLIER = Pattern.compile("(?s)Exception ([\\w.$]+)(?:: (.*))? \\[in thread .*");

    /** Null if the failure is its own cause. */
    static @Nullable RootCause behind(Throwable thrown) {
        Throwable failure = Faults.unwrapped(thrown);
        Throwable cause = failure.getCause();
        if (cause == null || cause instanceof AssertionError) {
            return null;
        }
        Matcher unexpected = UNEXPECTED.matcher(String.valueOf(failure.getMessage()));
        boolean isTheRunners = failure instanceof AssertionError
                || failure.getClass() == Exception.class
                || failure.getClass().getName().startsWith("org.scalatest.");
        if (isTheRunners && unexpected.find()) {
            RootCause deeper = ofEarlierFailure(cause);
            return new RootCause(deeper == null ? Faults.of(cause) : deeper.fault(), wantedIn(unexpected));
        }
        return ofEarlierFailure(failure);
    }

    private static @Nullable RootCause ofEarlierFailure(Throwable failure) {
        Throwable cause = failure.getCause();
        if (!(failure instanceof NoClassDefFoundError) || cause == null) {
            return null;
        }
        Matcher earlier = EARLIER.matcher(String.valueOf(cause.getMessage()));
        if (!earlier.matches()) {
            return null;
        }
        String message = earlier.group(2) == null ? "" : earlier.group(2);
        Fault.Kind kind =
                Faults.isUnfinished(earlier.group(1), message) ? Fault.Kind.NOT_IMPLEMENTED : Fault.Kind.EXCEPTION;
        return new RootCause(
                new Fault(kind, earlier.group(1), message, Faults.submittedCalls(cause.getStackTrace())), List.of());
    }

    private static List<String> wantedIn(Matcher unexpected) {
        for (int group = 1; group <= unexpected.groupCount(); group++) {
            String name = unexpected.group(group);
            if (name != null) {
                return List.of(name.substring(name.lastIndexOf('.') + 1));
            }
        }
        return List.of();
    }
}
