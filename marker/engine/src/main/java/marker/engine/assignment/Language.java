package marker.engine.assignment;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A Scala version that work is compiled with. */
public record Language(String version) {
    private static final Pattern NAME = Pattern.compile(
            "scala[ -]?((?:2\\.1[23]|3(?:\\.\\d+)?)(?:\\.\\d+(?:-[a-z0-9]+)?)?)", Pattern.CASE_INSENSITIVE);

    /** Fixed for ever: a scheme that says `3.7` must not change its compiler when the marker is upgraded. */
    private static final Map<String, String> SHORT_VERSIONS =
            Map.of("2.12", "2.12.20", "2.13", "2.13.18", "3.3", "3.3.9", "3.7", "3.7.4");

    public static Language parse(String text) {
        Matcher name = NAME.matcher(text);
        String version = name.matches() ? SHORT_VERSIONS.getOrDefault(name.group(1), name.group(1)) : "";
        if (version.chars().filter(c -> c == '.').count() != 2) {
            throw new IllegalArgumentException(
                    "`" + text
                            + "` is not a language and version that can be marked; write it like `scala 3.7.4` or `scala 2.13.18`");
        }
        return new Language(version);
    }

    public boolean isScala3() {
        return version.startsWith("3.");
    }

    @Override
    public String toString() {
        return "Scala " + version;
    }
}
