package marker.engine.submission;

import static java.util.stream.Collectors.toSet;

import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import marker.engine.assignment.Part;
import marker.engine.key.PartKey;
import marker.protocol.code.Source;

/** The types and functions that a part's checks use. They tell its work from another assignment's, in any language. */
public record ExpectedNames(Set<String> types, Set<String> functions) {
    public static final ExpectedNames UNKNOWN = new ExpectedNames(Set.of(), Set.of());

    private static final Set<String> IN_ANY_PROGRAM =
            Set.of("main", "toString", "equals", "hashCode", "compareTo", "apply", "run");
    private static final Pattern WORD = Pattern.compile("(?U)\\b(\\w++)");
    private static final Pattern CALL = Pattern.compile("(?U)\\b(\\w++)\\(");
    private static final Pattern TYPE =
            Pattern.compile("(?U)\\b(?:class|object|trait|interface|enum|record|struct)\\s++(\\w++)");
    private static final Pattern FUNCTION = Pattern.compile("(?U)\\b(?:def|fun|func|fn|function)\\s++(\\w++)");
    private static final Pattern TYPED_FUNCTION = Pattern.compile(
            "(?U)(?<=[\\w\\]>])\\s++(\\w++)\\s*+\\([^;{}()]{0,500}+\\)\\s*+(?:throws[\\w\\s,.]{0,200}+)?\\{");

    public static ExpectedNames of(Part part, PartKey key) {
        String tests = String.join(
                "\n", key.suite().sources().stream().map(Source::text).toList());
        Set<String> inTests = matches(WORD, tests).collect(toSet());
        Stream<String> named = Stream.concat(Stream.of(key.object()), key.names().stream())
                .map(name -> name.replaceFirst(".*[.$]", ""));
        Stream<String> types = !(part instanceof Part.OfTests)
                ? named
                : !key.names().isEmpty()
                        ? named.filter(inTests::contains)
                        : inTests.stream().filter(word -> Character.isUpperCase(word.charAt(0)));
        return new ExpectedNames(
                types.filter(name -> !name.isEmpty()).collect(toSet()),
                Stream.concat(key.functionNames().stream(), matches(CALL, tests))
                        .filter(name -> !IN_ANY_PROGRAM.contains(name)
                                && !part.language().grammar().isKeyword(name))
                        .collect(toSet()));
    }

    /** False for a program that is only run: it may call its parts whatever it likes. */
    boolean areTelling() {
        return !functions.isEmpty();
    }

    boolean areMentionedIn(String text) {
        return matches(WORD, text).anyMatch(word -> types.contains(word) || functions.contains(word));
    }

    boolean areDefinedIn(String text) {
        return typesIn(text).anyMatch(type -> !type.equals("Main") && types.contains(type))
                || functionsIn(text).anyMatch(functions::contains);
    }

    /** Whether the text has the part's own class, or all its functions. Two parts may share any of the others. */
    boolean areAllDefinedIn(String text, String ownClass) {
        return typesIn(text).anyMatch(ownClass::equals)
                || (areTelling() && functionsIn(text).collect(toSet()).containsAll(functions));
    }

    boolean haveATypeIn(String text) {
        return typesIn(text).anyMatch(types::contains);
    }

    static boolean definesAnything(String text) {
        return Stream.concat(typesIn(text), functionsIn(text)).findAny().isPresent() && text.matches("(?s).*[{=].*");
    }

    static Stream<String> typesIn(String text) {
        return matches(TYPE, text);
    }

    static Stream<String> wordsIn(String text) {
        return matches(WORD, text);
    }

    private static Stream<String> functionsIn(String text) {
        return Stream.concat(matches(FUNCTION, text), matches(TYPED_FUNCTION, text));
    }

    private static Stream<String> matches(Pattern pattern, String text) {
        return pattern.matcher(text).results().map(match -> match.group(1));
    }
}
