package marker.course.text;

import java.util.HexFormat;
import java.util.function.IntPredicate;

/** Spells out the characters that would hide, reorder the text around them, or drive a terminal. */
public final class VisibleText {
    private static final int ZERO_WIDTH_NON_JOINER = 0x200C;
    private static final int ZERO_WIDTH_JOINER = 0x200D;

    private VisibleText() {}

    /** Keeps tabs and line breaks. */
    public static String of(String text) {
        return spellOut(text.replace("\r\n", "\n"), c -> c != '\n' && c != '\t' && isInvisible(c));
    }

    public static String oneLine(String text) {
        return spellOut(text, VisibleText::isInvisible);
    }

    /** The two joiners are let through: some names cannot be spelled without them. */
    public static boolean isInvisible(int codePoint) {
        return switch (Character.getType(codePoint)) {
            case Character.CONTROL, Character.SURROGATE, Character.LINE_SEPARATOR, Character.PARAGRAPH_SEPARATOR ->
                true;
            case Character.FORMAT -> codePoint != ZERO_WIDTH_NON_JOINER && codePoint != ZERO_WIDTH_JOINER;
            default -> false;
        };
    }

    /** Writes the chosen code points as escapes, in the form that Java, Scala and JSON share. */
    public static String spellOut(String text, IntPredicate chosen) {
        StringBuilder result = new StringBuilder(text.length());
        text.codePoints().forEach(codePoint -> {
            if (chosen.test(codePoint)) {
                for (char unit : Character.toChars(codePoint)) {
                    result.append("\\u").append(HexFormat.of().withUpperCase().toHexDigits(unit));
                }
            } else {
                result.appendCodePoint(codePoint);
            }
        });
        return result.toString();
    }
}
