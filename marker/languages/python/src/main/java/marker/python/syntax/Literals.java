package marker.python.syntax;

import java.util.Locale;

/** Texts as Python literals. */
public final class Literals {
    private Literals() {}

    /** On one line, with whatever cannot be seen spelt out. */
    public static String of(String text) {
        return quoted(text, false);
    }

    /** Each character stands for one byte. */
    public static String ofBytes(String text) {
        return "b" + quoted(text, true);
    }

    private static String quoted(String text, boolean onlyAscii) {
        StringBuilder out = new StringBuilder("\"");
        text.codePoints().forEach(c -> {
            int named = "\n\t\r\\\"".indexOf(c);
            if (named >= 0) {
                out.append('\\').append("ntr\\\"".charAt(named));
            } else if (isUnseen(c) || (onlyAscii && c > '~')) {
                out.append(String.format(Locale.ROOT, c < 0x100 ? "\\x%02x" : c < 0x10000 ? "\\u%04x" : "\\U%08x", c));
            } else {
                out.appendCodePoint(c);
            }
        });
        return out.append('"').toString();
    }

    private static boolean isUnseen(int c) {
        int type = Character.getType(c);
        return type == Character.CONTROL
                || type == Character.FORMAT
                || type == Character.SURROGATE
                || (c != ' ' && Character.isSpaceChar(c));
    }
}
