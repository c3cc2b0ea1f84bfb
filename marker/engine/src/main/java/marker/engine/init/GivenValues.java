package marker.engine.init;

import static java.util.stream.Collectors.toSet;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import marker.engine.language.Drafting;
import marker.engine.syntax.Definition;
import marker.engine.syntax.Solution;
import marker.engine.syntax.Token;
import marker.protocol.code.Statement;

/** Finds what a course supplies: the constants and tables that need none of the answers. */
final class GivenValues {
    private GivenValues() {}

    static Set<Definition> of(Solution solution, Drafting drafting) {
        Set<String> types = solution.definitions()
                .filter(Definition::isType)
                .map(Definition::name)
                .collect(toSet());
        Set<Definition> given = solution.definitions()
                .filter(drafting::mayBeGiven)
                .collect(Collectors.toCollection(LinkedHashSet::new));
        boolean shrank = true;
        while (shrank) {
            Set<String> answers = solution.definitions()
                    .filter(term -> term.isTerm()
                            && !given.contains(term)
                            && (term.is(Statement.Kind.DEF) || term.header().isStatic()))
                    .flatMap(term -> term.names().stream())
                    .collect(toSet());
            shrank = given.removeIf(value -> !value.is(Statement.Kind.DEF) && uses(value, answers, types));
        }
        return given;
    }

    /** A name after a dot is a library's, unless it follows one of the solution's types. */
    private static boolean uses(Definition value, Set<String> answers, Set<String> types) {
        List<Token> tokens = value.is(Statement.Kind.VAL)
                ? value.body().map(value.source()::tokens).orElse(List.of())
                : value.tokens();
        return IntStream.range(0, tokens.size())
                .filter(i -> i < 2
                        || !tokens.get(i - 1).is(".")
                        || types.contains(tokens.get(i - 2).text()))
                .anyMatch(i -> answers.contains(tokens.get(i).name()));
    }
}
