package marker.engine.compare;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.util.Set;
import java.util.stream.Stream;
import marker.engine.key.PartKey;
import marker.engine.language.Calls;
import marker.engine.language.Language;

/** The set-up and inputs that a part's checks use, as code. Without them a student could not paste a failed call. */
public final class NamesInChecks {
    private static final int MAX_VALUE_CHARS = 200;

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
        return Stream.concat(key.setup().stream().filter(statement -> !importsAGenerator(statement, language)), inputs)
                .collect(joining("\n"));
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
