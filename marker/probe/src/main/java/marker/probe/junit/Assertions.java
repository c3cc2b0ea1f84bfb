package marker.probe.junit;

import java.util.List;
import org.opentest4j.AssertionFailedError;

/** Reads the failures of the usual assertion libraries. */
final class Assertions {
    private Assertions() {}

    static boolean isFailure(Throwable thrown) {
        return thrown instanceof AssertionError
                || thrown.getClass().getName().equals("org.scalatest.exceptions.TestFailedException");
    }

    /** The expected value and the actual one, or nothing. */
    static List<String> comparedBy(Throwable thrown) {
        if (thrown instanceof AssertionFailedError error && error.getExpected() != null && error.getActual() != null) {
            String expected = error.getExpected().getStringRepresentation();
            String actual = error.getActual().getStringRepresentation();
            return expected.equals(actual) ? toldApart(error, expected) : shortened(expected, actual);
        }
        try {
            // JUnit 4's ComparisonFailure, which MUnit's extends.
            return thrown instanceof AssertionError
                    ? shortened(
                            String.valueOf(
                                    thrown.getClass().getMethod("getExpected").invoke(thrown)),
                            String.valueOf(
                                    thrown.getClass().getMethod("getActual").invoke(thrown)))
                    : List.of();
        } catch (ReflectiveOperationException comparesNothing) {
            return List.of();
        }
    }

    private static List<String> toldApart(AssertionFailedError error, String text) {
        try {
            Object expected = error.getExpected().getEphemeralValue();
            Object actual = error.getActual().getEphemeralValue();
            return expected == null || actual == null
                    ? shortened(text, text)
                    : ComparedValues.toldApart(expected, actual);
        } catch (RuntimeException | LinkageError | StackOverflowError studentsCodeFailed) {
            return shortened(text, text);
        }
    }

    private static List<String> shortened(String expected, String actual) {
        return expected.equals("null") && actual.equals("null")
                ? List.of()
                : ComparedValues.shortened(expected, actual);
    }
}
