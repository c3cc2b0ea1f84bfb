package marker.jvm.toolchain;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import marker.engine.language.Toolchain.Lack;

/** Knows the JDK's words for what a desktop has and the sandbox does not. */
final class JvmLacks {
    private static final List<Map.Entry<Pattern, Lack>> KNOWN = List.of(
            lack(
                    "Fontconfig|libfontmanager|libfreetype|sun\\.font\\.|FontConfiguration",
                    "This machine seems to have no fonts, and Swing needs one. Install fontconfig and a font.",
                    true),
            lack(
                    "HeadlessException|Unable to open DISPLAY",
                    "The marker has no display, so code cannot open a window or a dialog.",
                    true),
            lack(
                    "UnknownHostException|Network is unreachable",
                    "The marker gives code no network. List what it downloads under `fixtures`.",
                    false),
            lack("Cannot run program", "The marker gives tests no shell and no other programs.", false),
            lack("No space left on device", "The marker lets code write 16 MB of files.", false),
            lack(
                    "Read-only file system",
                    "The marker lets code write only in its working folder. Use a relative path.",
                    false),
            lack(
                    "NoSuchFileException|FileNotFoundException",
                    "The marker gives tests only the data files that it can tell they need, and no source code but"
                            + " the solution's. If this file is in the assignment's folder, write its path from there in"
                            + " double quotes in a test; a comment will do.",
                    false));

    private JvmLacks() {}

    static Optional<Lack> behind(String failure) {
        return KNOWN.stream()
                .filter(known -> known.getKey().matcher(failure).find())
                .map(Map.Entry::getValue)
                .findFirst();
    }

    private static Map.Entry<Pattern, Lack> lack(String words, String explanation, boolean strikesCorrectCode) {
        return Map.entry(Pattern.compile(words), new Lack(explanation, strikesCorrectCode));
    }
}
