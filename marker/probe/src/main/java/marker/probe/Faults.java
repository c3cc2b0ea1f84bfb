package marker.probe;

import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.List;
import marker.probe.value.TooLargeException;
import marker.protocol.wire.Fault;

/** Describes what went wrong, by the lines of the submitted code. */
final class Faults {
    private static final int MAX_WRAPPERS = 8;
    private static final String UNFINISHED =
            "not (yet )?(written|implemented)|not supported yet|unimplemented|todo|implement (me|this)|write your own implementation";

    private Faults() {}

    static Fault at(Fault.Kind kind, StackTraceElement[] trace) {
        return new Fault(kind, "", "", submittedCalls(trace));
    }

    static Fault of(Throwable thrown) {
        Throwable cause = unwrapped(thrown);
        String message = cause.getMessage();
        return new Fault(
                kindOf(cause),
                cause.getClass().getName(),
                message == null ? "" : message,
                submittedCalls(cause.getStackTrace()));
    }

    static Throwable unwrapped(Throwable thrown) {
        Throwable current = thrown;
        for (int i = 0; i < MAX_WRAPPERS; i++) {
            boolean wrapper =
                    current instanceof InvocationTargetException || current instanceof ExceptionInInitializerError;
            Throwable cause = current.getCause();
            if (!wrapper || cause == null) {
                break;
            }
            current = cause;
        }
        return current;
    }

    private static Fault.Kind kindOf(Throwable cause) {
        if (cause instanceof StackOverflowError) {
            return Fault.Kind.STACK_OVERFLOW;
        } else if (cause instanceof OutOfMemoryError) {
            return Fault.Kind.OUT_OF_MEMORY;
        } else if (cause instanceof TooLargeException) {
            return Fault.Kind.VALUE_TOO_LARGE;
        }
        return isUnfinished(cause.getClass().getName(), String.valueOf(cause.getMessage()))
                ? Fault.Kind.NOT_IMPLEMENTED
                : Fault.Kind.EXCEPTION;
    }

    /** Java has no exception for this, so its templates say it in words. An unmodifiable list's exception has no such words. */
    static boolean isUnfinished(String type, String message) {
        return switch (type) {
            case "scala.NotImplementedError" -> true;
            case "java.lang.UnsupportedOperationException" -> message.matches("(?is).*\\b(" + UNFINISHED + ")\\b.*");
            case "java.lang.RuntimeException",
                    "java.lang.IllegalStateException",
                    "java.lang.Error",
                    "java.lang.AssertionError" ->
                message.matches("(?is)(" + UNFINISHED + ")( yet)?[.!]?|(?-i)TODO\\b.*");
            default -> false;
        };
    }

    static List<Fault.Call> submittedCalls(StackTraceElement[] trace) {
        List<Fault.Call> calls = new ArrayList<>();
        for (StackTraceElement element : trace) {
            if (SubmittedClasses.NAME.equals(element.getClassLoaderName()) && element.getFileName() != null) {
                calls.add(new Fault.Call(element.getMethodName(), element.getFileName(), element.getLineNumber()));
            }
        }
        if (calls.size() > Fault.MAX_TRACE) {
            calls.subList(Fault.MAX_TRACE / 2, calls.size() - Fault.MAX_TRACE / 2)
                    .clear();
        }
        return calls;
    }
}
