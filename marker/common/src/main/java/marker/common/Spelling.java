package marker.common;

import static java.util.stream.Collectors.joining;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Finds the word that somebody probably meant. */
public final class Spelling {
    private Spelling() {}

    public static Optional<String> nearest(String word, Collection<String> candidates) {
        int allowed = Math.max(1, Math.min(3, (word.length() + 1) / 3));
        return candidates.stream()
                .filter(candidate -> distance(word, candidate) <= allowed)
                .min(Comparator.<String>comparingInt(candidate -> distance(word, candidate))
                        .thenComparing(Comparator.naturalOrder()));
    }

    /** The end of an error message: a suggestion if there is one, or else the choices. */
    public static String advice(String word, Collection<String> choices) {
        return nearest(word, choices)
                .map(near -> "did you mean `" + near + "`?")
                .orElseGet(() -> "the choices are "
                        + choices.stream()
                                .sorted()
                                .map(choice -> "`" + choice + "`")
                                .collect(joining(", ")));
    }

    private static int distance(String a, String b) {
        return LevenshteinDistance.getDefaultInstance().apply(plain(a), plain(b));
    }

    private static String plain(String word) {
        return word.toLowerCase(Locale.ROOT).replace("_", "").replace("-", "");
    }
}
