package marker.engine.assignment;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import marker.engine.syntax.Code;

/** Picks tests: {@code Class}, {@code Class#method}, {@code tag:name} or {@code file:path}. A star is any text. */
public record TestSelector(Code code) {
    private static final String TAG = "tag:";
    static final String FILE = "file:";

    /** A class's nested classes go with it, and its package may be left out. */
    public boolean selects(String file, String className, String method, List<String> tags) {
        String text = code.text();
        if (text.startsWith(TAG)) {
            return tags.stream()
                    .anyMatch(tag -> glob(text.substring(TAG.length()).strip())
                            .matcher(tag)
                            .matches());
        } else if (text.startsWith(FILE)) {
            return glob(text.substring(FILE.length()).strip()).matcher(file).matches();
        }
        int hash = text.indexOf('#');
        String type = hash < 0 ? text : text.substring(0, hash);
        return (hash < 0 || glob(text.substring(hash + 1)).matcher(method).matches())
                && className
                        .replace('$', '.')
                        .matches("(.*\\.)?" + glob(type.replace('$', '.')).pattern() + "(\\..*)?");
    }

    /** Whether it could select some test of the class, whatever that test's name and tags. */
    public boolean maySelectIn(String file, String className) {
        String text = code.text();
        int hash = text.indexOf('#');
        return text.startsWith(TAG)
                || (text.startsWith(FILE) || hash < 0 ? this : new TestSelector(code.slice(0, hash)))
                        .selects(file, className, "", List.of());
    }

    private static Pattern glob(String text) {
        return Pattern.compile(
                Stream.of(text.split("\\*", -1)).map(Pattern::quote).collect(joining(".*")), Pattern.DOTALL);
    }
}
