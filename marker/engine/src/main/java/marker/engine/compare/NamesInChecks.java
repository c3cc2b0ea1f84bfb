package marker.engine.compare;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import marker.engine.key.PartKey;
import marker.engine.language.Calls;
import marker.engine.language.Language;

/** The set-up and inputs that a part's checks use, as code. Without them a student could not paste a failed call. */
public final class NamesInChecks {
    private static final int MAX_VALUE_CHARS = 200;
    private static final Pattern WORD = Pattern.compile("[\\p{L}_][\\p{L}\\p{N}_]*+");

    /** One name, after a keyword or a type if any. What is implicit has a second word, and may be used unnamed. */
    private static final Pattern VALUE =
            Pattern.compile("(?:(?!given )\\w+(?:<[^=]*>)? )?(" + WORD.pattern() + ")(?::[^=\n]*)? *=(?!=)");

    private NamesInChecks() {}

    /** Empty if the checks use none. */
    public static String of(PartKey key, Language language) {
        Set<String> sent =
                key.checks().stream().flatMap(check -> check.inputs().stream()).collect(toSet());
        String remark = " " + language.notation().words().comment() + " from the reference solution";
        Stream<String> inputs = language.calls().flatMap(Calls::setups).stream()
                .flatMap(setups -> key.inputs().stream()
                        .filter(input -> sent.contains(input.name()))
                        .map(input -> setups.definitionOf(input.name(), input.code())
                                + remark
                                + shortValue(input, language)));
        return Stream.concat(neededSetup(key, language).stream(), inputs).collect(joining("\n"));
    }

    /** Without the values that only make inputs, such as generators, which a student can neither use nor run. */
    private static List<String> neededSetup(PartKey key, Language language) {
        Set<String> used = new HashSet<>();
        Consumer<String> use = code -> WORD.matcher(code).results().forEach(word -> used.add(word.group()));
        key.checks().forEach(check -> check.cases().forEach(each -> use.accept(each.call())));
        key.inputs().forEach(input -> use.accept(input.code()));
        List<String> unused = new ArrayList<>(key.setup());
        for (boolean more = true; more; ) {
            List<String> needed = unused.stream()
                    .filter(statement ->
                            valueDefinedBy(statement).map(used::contains).orElse(true))
                    .toList();
            needed.forEach(use);
            more = unused.removeAll(needed);
        }
        return key.setup().stream()
                .filter(statement -> !unused.contains(statement) && !importsAGenerator(statement, language))
                .toList();
    }

    private static Optional<String> valueDefinedBy(String statement) {
        Matcher value = VALUE.matcher(statement);
        return value.lookingAt() ? Optional.of(value.group(1)) : Optional.empty();
    }

    /** A reader cannot run the reference to find it out. */
    private static String shortValue(PartKey.InputKey input, Language language) {
        String value = ValueText.code(input.value(), language.notation());
        return value.length() > MAX_VALUE_CHARS || value.contains("\n") ? "" : ": " + value;
    }

    /** The marker added it, and a student has nothing to import. */
    private static boolean importsAGenerator(String statement, Language language) {
        return language.calls().flatMap(Calls::setups).stream()
                .flatMap(setups -> language.grammar().tokens(statement).stream()
                        .flatMap(token -> setups.generatorImport(token.text()).stream()))
                .anyMatch(statement::equals);
    }
}
