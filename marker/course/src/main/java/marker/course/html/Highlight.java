package marker.course.html;

import marker.course.text.VisibleText;
import org.jspecify.annotations.Nullable;

/** A text with one stretch picked out, ready to show. */
public record Highlight(String before, String marked, String after) {
    static Highlight none(String text) {
        return of(text, 0, 0);
    }

    static Highlight of(String text, int start, int end) {
        return new Highlight(
                VisibleText.of(text.substring(0, start)),
                VisibleText.of(text.substring(start, end)),
                VisibleText.of(text.substring(end)));
    }

    public boolean isEmpty() {
        return before.isEmpty() && marked.isEmpty() && after.isEmpty();
    }

    /** A difference that is only spaces or line ends could not be seen otherwise. */
    public Highlight withVisibleSpaces() {
        return marked.isBlank()
                ? new Highlight(
                        before, marked.replace(' ', '␣').replace('\t', '⇥').replace("\n", "↵\n"), after)
                : this;
    }

    /** The character at a column, counted from 1. Past the end of the line it is a space. */
    public static Highlight atColumn(String line, @Nullable Integer column) {
        if (column == null || column < 1) {
            return none(line);
        }
        if (column > line.length()) {
            return new Highlight(VisibleText.of(line), " ", "");
        }
        int start = splitsPair(line, column - 1) ? column - 2 : column - 1;
        return of(line, start, line.offsetByCodePoints(start, 1));
    }

    /** What is left of {@code text} without the start and the end that it shares with {@code other}, in whole words. */
    public static Highlight against(String text, String other) {
        int shorter = Math.min(text.length(), other.length());
        int start = 0;
        while (start < shorter && text.charAt(start) == other.charAt(start)) {
            start++;
        }
        int tail = 0;
        while (tail < shorter - start
                && text.charAt(text.length() - 1 - tail) == other.charAt(other.length() - 1 - tail)) {
            tail++;
        }
        while (splitsWord(text, start) || splitsWord(other, start)) {
            start--;
        }
        while (splitsWord(text, text.length() - tail) || splitsWord(other, other.length() - tail)) {
            tail--;
        }
        return of(text, start, text.length() - tail);
    }

    /** The part inside the whole, unless it stands there more than once, only inside a longer word, or before {@code fork}. */
    static Highlight within(String whole, @Nullable String part, int fork) {
        int start = part == null ? -1 : whole.indexOf(part);
        if (part == null || start < 0 || start != whole.lastIndexOf(part)) {
            return none(whole);
        }
        int end = start + part.length();
        return end < fork || splitsWord(whole, start) || splitsWord(whole, end) ? none(whole) : of(whole, start, end);
    }

    /** Where the part stands in the whole if it spans the index, or else -1. */
    static int startAround(String whole, String part, int index) {
        int start = whole.lastIndexOf(part, index);
        return start >= 0 && index <= start + part.length() ? start : -1;
    }

    private static boolean splitsWord(String text, int index) {
        return index > 0
                && index < text.length()
                && (splitsPair(text, index)
                        || (Character.isLetterOrDigit(text.charAt(index - 1))
                                && Character.isLetterOrDigit(text.charAt(index))));
    }

    private static boolean splitsPair(String text, int index) {
        return index > 0 && Character.isSurrogatePair(text.charAt(index - 1), text.charAt(index));
    }
}
