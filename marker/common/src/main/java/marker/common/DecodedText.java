package marker.common;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.stream.IntStream;

/** A text file as people really save it, decoded, with every line end turned into a line feed. */
public record DecodedText(String text, Charset charset) {
    private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");
    private static final Charset UTF_32LE = Charset.forName("UTF-32LE");
    private static final Charset UTF_32BE = Charset.forName("UTF-32BE");
    private static final int SAMPLE_BYTES = 400;

    public static DecodedText of(byte[] bytes) {
        return of(bytes, charsetOf(bytes));
    }

    static DecodedText of(byte[] bytes, Charset charset) {
        String text = new String(bytes, charset);
        int start = 0;
        while (text.startsWith("\uFEFF", start)) {
            start++;
        }
        // Old Windows tools end a file with Ctrl-Z.
        int end = text.endsWith("\u001A") ? text.length() - 1 : text.length();
        String body = text.substring(start, end);
        return new DecodedText(
                body.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', '\n'), charset);
    }

    private static Charset charsetOf(byte[] bytes) {
        if (startsWith(bytes, 0xFF, 0xFE, 0, 0)) {
            return UTF_32LE;
        }
        if (startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
            return UTF_32BE;
        }
        if (startsWith(bytes, 0xFF, 0xFE) || mostlyZeroAt(bytes, 1)) {
            return StandardCharsets.UTF_16LE;
        }
        if (startsWith(bytes, 0xFE, 0xFF) || mostlyZeroAt(bytes, 0)) {
            return StandardCharsets.UTF_16BE;
        }
        return startsWith(bytes, 0xEF, 0xBB, 0xBF) || isUtf8(bytes) ? UTF_8 : WINDOWS_1252;
    }

    private static boolean startsWith(byte[] bytes, int... prefix) {
        return bytes.length >= prefix.length
                && IntStream.range(0, prefix.length).allMatch(i -> (bytes[i] & 0xFF) == prefix[i]);
    }

    /** UTF-16 without a mark shows itself by the zero half of each Latin letter. */
    private static boolean mostlyZeroAt(byte[] bytes, int half) {
        int pairs = Math.min(bytes.length, SAMPLE_BYTES) / 2;
        long zeros = IntStream.range(0, pairs)
                .filter(i -> bytes[2 * i + half] == 0 && bytes[2 * i + 1 - half] != 0)
                .count();
        return zeros * 2 > pairs;
    }

    private static boolean isUtf8(byte[] bytes) {
        try {
            UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes));
            return true;
        } catch (CharacterCodingException e) {
            return false;
        }
    }
}
