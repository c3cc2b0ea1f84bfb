package marker.engine.compare;

import marker.engine.assignment.Comparison;
import marker.engine.language.Notation;
import marker.protocol.value.Value;

/** Values as code. */
public final class ValueText {
    /** For values that belong to no language, such as the lines that a program printed. */
    static final Notation PLAIN = () -> new Notation.Words("", "", "", "", "");

    private static final int BRIEF_CHARS = 400;
    private static final int FULL_CHARS = 20_000;

    private ValueText() {}

    /** For reading: sets and maps are sorted, and what is long is cut short with its length. */
    public static String brief(Value value, Notation notation) {
        return notation.writer(BRIEF_CHARS)
                .write(Values.canonical(value, Comparison.DEFAULT, 1))
                .text();
    }

    /** For pasting: in its own order, and whole unless it is enormous. */
    public static String code(Value value, Notation notation) {
        return notation.writer(FULL_CHARS).write(value).text();
    }

    static String kindOf(Value value, Notation notation) {
        return notation.writer(BRIEF_CHARS).kindOf(value);
    }
}
