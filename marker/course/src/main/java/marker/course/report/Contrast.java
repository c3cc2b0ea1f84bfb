package marker.course.report;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import marker.course.text.VisibleText;
import marker.engine.result.Difference;
import marker.engine.result.Outcome;

/** Shows two values so that the reader sees where they differ. */
public final class Contrast {
    private static final int LONG_CHARS = 300;
    private static final int LONG_LINES = 6;
    private static final int AROUND = 40;

    private Contrast() {}

    /** Whether a difference would be hard to find in the whole values. */
    public static boolean isLong(ReportCheck check) {
        return isLong(check.expected()) || (check.actual() != null && isLong(check.actual()));
    }

    /** Whether two texts that a test compared are all that there is to go by. With several right answers they mislead. */
    public static boolean goesByText(ReportCheck check) {
        return check.outcome() == Outcome.WRONG_ANSWER
                && check.difference() == null
                && check.actual() != null
                && !String.valueOf(check.message()).startsWith("This check has several correct answers");
    }

    /** The judge's, or one that the texts show. Empty if it would only repeat the values. */
    public static Optional<Difference> firstDifference(ReportCheck check) {
        ReportDifference judged = check.difference();
        String expected = check.expected();
        String actual = check.actual();
        if (judged != null) {
            return expected.equals(judged.expected()) && Objects.equals(actual, judged.actual())
                    ? Optional.empty()
                    : Optional.of(new Difference(judged.description(), judged.expected(), judged.actual()));
        } else if (actual == null || !goesByText(check)) {
            return Optional.empty();
        }
        int fork = Arrays.mismatch(expected.toCharArray(), actual.toCharArray());
        if (fork < 0 && String.valueOf(check.message()).contains("print the same")) {
            return Optional.empty();
        } else if (fork < 0) {
            return Optional.of(new Difference(
                    "The values print alike, but they are not equal. Check their types, any empty text, and `equals`.",
                    null,
                    null));
        }
        int lineStart = expected.lastIndexOf('\n', fork - 1) + 1;
        long line = expected.chars().limit(fork).filter(c -> c == '\n').count() + 1;
        return isLong(check)
                ? Optional.of(new Difference(
                        "Line " + line + " differs at character " + (fork - lineStart + 1) + ".",
                        around(expected, lineStart, fork),
                        around(actual, lineStart, fork)))
                : Optional.empty();
    }

    /** One under the other. With {@code caret}, a mark stands under the first character that differs in short values. */
    static String sideBySide(String expected, String actual, boolean caret) {
        String wanted = VisibleText.of(expected);
        String given = VisibleText.of(actual);
        String under = "\n" + " ".repeat("expected: ".length());
        int fork = Arrays.mismatch(wanted.toCharArray(), given.toCharArray());
        boolean fits = caret
                && fork > 0
                && fork < 2 * AROUND
                && (wanted + given).chars().allMatch(c -> c >= ' ' && c < 0x300);
        return "expected: " + wanted.replace("\n", under) + "\nyours:    " + given.replace("\n", under)
                + (fits ? under + " ".repeat(fork) + "^" : "");
    }

    private static boolean isLong(String value) {
        return value.length() > LONG_CHARS || value.lines().count() > LONG_LINES;
    }

    private static String around(String text, int lineStart, int fork) {
        int lineEnd = text.indexOf('\n', fork) < 0 ? text.length() : text.indexOf('\n', fork) + 1;
        int start = Math.max(lineStart, fork - AROUND);
        int end = Math.min(lineEnd, fork + AROUND);
        return (start > lineStart ? "…" : "")
                + text.substring(start, end).replace("\n", "\\n")
                + (end < lineEnd ? "…" : "");
    }
}
