package marker.common;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A comment in a source file's first two lines that names its encoding, such as {@code # coding: latin-1}. Python,
 * Ruby and editors read these.
 */
public final class CodingLine {
    private static final Pattern DECLARATION = Pattern.compile(
            "\\A(?:[^\\r\\n]{0,500}+\\r*+\\n?)??[ \\t\\f]{0,80}+(?:#|//|/\\*|\\(\\*|--|;|%)[^\\r\\n]{0,200}?coding[ \\t]?[:=][ \\t]{0,80}+([-\\w.]{1,40}+)");
    private static final Pattern OBEYED = Pattern.compile("\\A(?:[ \\t\\f]*+[\\r\\n]*+)#");
    private static final int START_BYTES = 1_000;

    private CodingLine() {}

    /**
     * The file, decoded as it declares. Every compiler and interpreter is given UTF-8, so the declaration then says that.
     */
    public static DecodedText decode(String path, byte[] bytes) {
        DecodedText guess = DecodedText.of(bytes);
        if (isAscii(guess.text())) {
            return guess;
        }
        // What is valid UTF-8 is nearly always meant as that, so only an interpreter that obeys the line overrules it.
        boolean isDoubtful = !guess.charset().equals(UTF_8) || isObeyed(path, guess.text());
        DecodedText decoded = nameIn(new String(bytes, 0, Math.min(bytes.length, START_BYTES), ISO_8859_1))
                .filter(name -> isDoubtful)
                .flatMap(CodingLine::charsetNamed)
                .filter(charset -> fits(bytes, charset))
                .map(charset -> DecodedText.of(bytes, charset))
                .orElse(guess);
        Matcher line = DECLARATION.matcher(decoded.text());
        return (line.lookingAt() && charsetNamed(line.group(1)).isPresent())
                ? new DecodedText(
                        decoded.text().substring(0, line.start(1)) + "utf-8"
                                + decoded.text().substring(line.end(1)),
                        decoded.charset())
                : decoded;
    }

    /** The encoding that a decoded file declares, if its interpreter may know it and the marker does not. */
    public static Optional<String> unknownIn(String path, String text) {
        return nameIn(text)
                .filter(name -> !isAscii(text)
                        && isObeyed(path, text)
                        && charsetNamed(name).isEmpty());
    }

    private static Optional<String> nameIn(String text) {
        return Optional.of(DECLARATION.matcher(text)).filter(Matcher::lookingAt).map(line -> line.group(1));
    }

    /** Python and Ruby look at the second line only if the first holds no code. */
    private static boolean isObeyed(String path, String text) {
        return OBEYED.matcher(text).lookingAt()
                && (path.matches("(?is).*\\.(py[w3]?|rb)(\\.txt)?")
                        || text.lines().limit(1).anyMatch(line -> line.matches("#!.*(python|ruby).*")));
    }

    private static boolean isAscii(String text) {
        return text.chars().allMatch(c -> c < 0x80);
    }

    /** The declaration itself was read as ASCII, so it must still be there. */
    private static boolean fits(byte[] bytes, Charset charset) {
        try {
            return nameIn(charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString())
                    .isPresent();
        } catch (CharacterCodingException e) {
            return false;
        }
    }

    private static Optional<Charset> charsetNamed(String name) {
        String key = plain(name).replaceFirst("(unix|dos|mac|sig)$", "").replaceFirst("^iso(?=latin)", "");
        return key.equals("utf8") ? Optional.of(UTF_8) : Optional.ofNullable(Names.ALL.get(key));
    }

    private static String plain(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("^x-|[^a-z0-9]", "");
    }

    /** Loaded only for a file that needs them. */
    private static final class Names {
        static final Map<String, Charset> ALL = new HashMap<>();

        static {
            for (Charset charset : Charset.availableCharsets().values()) {
                ALL.put(plain(charset.name()), charset);
                charset.aliases().forEach(alias -> ALL.putIfAbsent(plain(alias), charset));
            }
            // Where Python's names differ from Java's.
            Map.of(
                            "latin",
                            "latin1",
                            "latin7",
                            "iso885913",
                            "u8",
                            "utf8",
                            "utf",
                            "utf8",
                            "cp65001",
                            "utf8",
                            "cp932",
                            "windows31j",
                            "cp949",
                            "windows949",
                            "cp950",
                            "windows950",
                            "cp874",
                            "windows874")
                    .forEach((python, java) ->
                            Optional.ofNullable(ALL.get(java)).ifPresent(charset -> ALL.put(python, charset)));
        }
    }
}
