package marker.course.hosting;

import static java.nio.charset.StandardCharsets.UTF_8;

/** Cuts text to a limit, between characters, and marks the cut. */
public final class TextLimits {
    private static final String CUT = "…";

    private TextLimits() {}

    public static String characters(String text, int most) {
        if (text.length() <= most) {
            return text;
        }
        int end = most - CUT.length();
        return text.substring(0, Character.isLowSurrogate(text.charAt(end)) ? end - 1 : end) + CUT;
    }

    public static String bytes(String text, int most) {
        byte[] bytes = text.getBytes(UTF_8);
        if (bytes.length <= most) {
            return text;
        }
        int end = most - CUT.getBytes(UTF_8).length;
        while ((bytes[end] & 0xC0) == 0x80) {
            end--;
        }
        return new String(bytes, 0, end, UTF_8) + CUT;
    }
}
