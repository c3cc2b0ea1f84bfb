package marker.toy;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import marker.engine.language.Calls;
import marker.engine.language.Execution;
import marker.engine.language.Language;
import marker.engine.language.LanguageProvider;
import marker.engine.language.Mistakes;
import marker.engine.language.Notation;
import marker.engine.language.Parser;
import marker.engine.language.Repairs;
import marker.engine.language.Rule;
import marker.engine.language.SourceLayout;
import marker.engine.syntax.Edit;
import marker.engine.syntax.Grammar;
import marker.engine.syntax.Token;
import marker.protocol.code.Span;
import marker.protocol.code.Statement;

/**
 * A language that exists only in the tests, and reaches the engine as any other does: through its API and a service
 * file. It starts in a fraction of the time of a real compiler. See {@link ToyLine} for its syntax.
 */
public record ToyLanguage() implements Language, LanguageProvider {
    private static final ToySyntax SYNTAX = new ToySyntax();
    private static final ToyExecution EXECUTION = new ToyExecution();
    private static final Map<String, String> MISTAKEN = Map.of("+", "-", "-", "+", "*", "+");

    @Override
    public Language with(String library) {
        throw new IllegalArgumentException("the toy language has no libraries");
    }

    @Override
    public Repairs repairs() {
        return (gap, compiler) -> Stream.concat(Stream.of(gap.definition().declaration()), gap.declaration().stream())
                .filter(start -> gap.definition().is(Statement.Kind.DEF))
                .map(start -> start + " = withheld(" + gap.number() + ")")
                .filter(code -> compiler.parse(code).parses())
                .toList();
    }

    @Override
    public Optional<Mistakes> mistakes() {
        return Optional.of(new Mistakes() {
            @Override
            public List<Edit> at(List<Token> tokens, int index) {
                Token token = tokens.get(index);
                return Stream.ofNullable(MISTAKEN.get(token.text()))
                        .map(other -> new Edit(new Span(token.start(), token.end()), other))
                        .toList();
            }

            @Override
            public List<String> constantConditions() {
                return List.of("1", "0");
            }
        });
    }

    @Override
    public Language usual() {
        return this;
    }

    @Override
    public Optional<Language> parse(String stated) {
        return stated.equals("toy 1") ? Optional.of(this) : Optional.empty();
    }

    @Override
    public String howToState() {
        return "`toy 1`";
    }

    @Override
    public List<Class<?>> modules() {
        return List.of(ToyLanguage.class);
    }

    @Override
    public String name() {
        return "Toy";
    }

    @Override
    public List<String> libraries() {
        return List.of();
    }

    @Override
    public SourceLayout layout() {
        return () -> List.of(".toy");
    }

    @Override
    public Grammar grammar() {
        return SYNTAX;
    }

    @Override
    public Parser parser() {
        return SYNTAX;
    }

    @Override
    public Execution execution() {
        return EXECUTION;
    }

    @Override
    public Notation notation() {
        return () -> new Notation.Words("file", "number", "`todo()`", "`say`", "#");
    }

    @Override
    public List<Rule> rules() {
        return List.of(new Rule.OnUses(
                "no-saying",
                use -> Optional.of("uses `say`").filter(what -> use.name().equals("say"))));
    }

    @Override
    public Optional<Calls> calls() {
        return Optional.of(new ToyCalls());
    }

    @Override
    public String toString() {
        return "Toy 1";
    }
}
