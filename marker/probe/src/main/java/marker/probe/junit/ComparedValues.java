package marker.probe.junit;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Writes the two values of a failed assertion so that they differ. */
final class ComparedValues {
    private static final int MAX_CHARS = 400;
    private static final int BEFORE_THE_DIFFERENCE = 100;
    private static final int MAX_DEPTH = 5;
    private static final int MAX_ITEMS = 1_000;

    private ComparedValues() {}

    /** For values that print alike: with their texts in quotes, and if that is not enough, with their classes. */
    static List<String> toldApart(Object expected, Object actual) {
        List<String> quoted = List.of(quoted(expected, 0, false), quoted(actual, 0, false));
        if (!quoted.get(0).equals(quoted.get(1))) {
            return shortened(quoted.get(0), quoted.get(1));
        }
        boolean oneKind =
                expected.getClass() == actual.getClass() || (expected instanceof List && actual instanceof List);
        return shortened(
                quoted(expected, 0, true) + (oneKind ? "" : classOf(expected)),
                quoted(actual, 0, true) + (oneKind ? "" : classOf(actual)));
    }

    /** Long values keep the stretch in which they first differ. */
    static List<String> shortened(String expected, String actual) {
        int fork = Arrays.mismatch(expected.toCharArray(), actual.toCharArray());
        int start =
                fork < MAX_CHARS - BEFORE_THE_DIFFERENCE || Math.max(expected.length(), actual.length()) <= MAX_CHARS
                        ? 0
                        : fork - BEFORE_THE_DIFFERENCE;
        return List.of(from(start, expected), from(start, actual));
    }

    private static String from(int start, String text) {
        int end = Math.min(text.length(), start + MAX_CHARS);
        return (start > 0 ? "…" : "") + text.substring(start, end) + (end < text.length() ? "…" : "");
    }

    private static String quoted(Object value, int depth, boolean classes) {
        if (value instanceof CharSequence) {
            return "\"" + value + "\"";
        } else if (value instanceof Character) {
            return "'" + value + "'";
        } else if (depth == MAX_DEPTH) {
            return "…";
        } else if (value instanceof Collection<?> items) {
            return items.stream()
                    .limit(MAX_ITEMS)
                    .map(item -> quoted(item, depth + 1, classes))
                    .collect(joining(", ", "[", "]"));
        } else if (value instanceof Map<?, ?> map) {
            return map.entrySet().stream()
                    .limit(MAX_ITEMS)
                    .map(entry -> quoted(entry.getKey(), depth + 1, classes) + "="
                            + quoted(entry.getValue(), depth + 1, classes))
                    .collect(joining(", ", "{", "}"));
        } else if (value instanceof Optional<?> optional && optional.isPresent()) {
            return "Optional[" + quoted(optional.get(), depth + 1, classes) + "]";
        }
        return value + (classes && depth > 0 && value instanceof Number ? classOf(value) : "");
    }

    private static String classOf(Object value) {
        return " (" + value.getClass().getSimpleName() + ")";
    }
}
