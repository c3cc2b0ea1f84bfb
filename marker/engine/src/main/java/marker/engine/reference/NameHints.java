package marker.engine.reference;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The names of files and folders that code could put together from its strings. It errs towards too many. */
final class NameHints {
    /** What ends a piece of a name: spaces, quotes, escapes, wildcards, and the gaps in a format. */
    private static final Pattern GAP =
            Pattern.compile("\\\\[nrt]|%[-\\d$]*[a-z]|\\$?\\{[^{}]{0,80}}|\\$\\w*|[\\s\"'\\\\,;:=*?()\\[\\]]");

    private static final Pattern WORD = Pattern.compile("\\p{L}+");
    private static final Pattern SPACE = Pattern.compile("\\s");

    private final Set<String> pieces = new HashSet<>();
    private final Set<String> words = new HashSet<>();

    void addAll(Collection<String> strings) {
        strings.forEach(this::add);
    }

    private void add(String string) {
        String text = string.toLowerCase(Locale.ROOT).replace("\\\\", "/");
        boolean isProse = SPACE.matcher(text).find();
        pieces.addAll(List.of(text.replaceAll("[\"']", "").split("/", -1)));
        for (String piece : GAP.split(text, -1)) {
            if (!isProse || piece.contains(".") || piece.contains("/")) {
                pieces.addAll(List.of(piece.split("/", -1)));
                WORD.matcher(piece).results().forEach(word -> words.add(word.group()));
            }
        }
    }

    boolean suggestsFolder(String name) {
        String folded = name.toLowerCase(Locale.ROOT);
        Matcher first = WORD.matcher(folded);
        return pieces.contains(folded) || (first.lookingAt() && words.contains(first.group()));
    }

    /** By its start, as a folder is, or by its end. */
    boolean suggestsFile(String name) {
        String folded = name.toLowerCase(Locale.ROOT);
        int dot = folded.lastIndexOf('.');
        for (int start = 0; start <= dot + 1 && start < folded.length(); start++) {
            if (pieces.contains(folded.substring(start))) {
                return true;
            }
        }
        return suggestsFolder(name);
    }
}
