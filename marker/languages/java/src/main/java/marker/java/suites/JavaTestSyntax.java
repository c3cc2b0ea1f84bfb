package marker.java.suites;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import marker.engine.syntax.Brackets;
import marker.engine.syntax.Edit;
import marker.engine.syntax.Lines;
import marker.engine.syntax.SourceText;
import marker.engine.syntax.Token;
import marker.java.repairs.JavaRepairs;
import marker.java.syntax.JavaTypes;
import marker.jvm.suites.TestSyntax;
import marker.protocol.code.Span;

/** Tests are methods, but for Jupiter's dynamic tests. */
final class JavaTestSyntax implements TestSyntax {
    @Override
    public String standIn(int number) {
        return JavaRepairs.throwing(number);
    }

    @Override
    public Optional<Edit> importOf(String className, SourceText file) {
        List<Token> tokens = file.tokens();
        String simple = JavaTypes.simpleName(className);
        boolean imported = IntStream.range(2, tokens.size())
                .anyMatch(i -> tokens.get(i).is(";")
                        && tokens.get(i - 1).is(simple)
                        && tokens.get(i - 2).is("."));
        if (!imported && tokens.stream().anyMatch(token -> token.is(simple))) {
            int at = tokens.get(0).is("package")
                    ? tokens.stream()
                            .filter(token -> token.is(";"))
                            .findFirst()
                            .orElseThrow()
                            .end()
                    : 0;
            return Optional.of(Edit.insert(at, "import " + className + ";"));
        }
        return Optional.empty();
    }

    @Override
    public Optional<Block> blockAt(Lines lines, List<Token> tokens, int open) {
        if (!tokens.get(open).is("(") || !tokens.get(open - 1).is("dynamicTest")) {
            return Optional.empty();
        }
        int close = Brackets.after(tokens, open) - 1;
        for (int i = open + 1; i < close; i = tokens.get(i).nesting() > 0 ? Brackets.after(tokens, i) : i + 1) {
            if (tokens.get(i).is("->")) {
                return Optional.of(new Block(
                        new Span(tokens.get(open - 1).start(), tokens.get(close).end()),
                        spanOf(tokens.get(i)).gapTo(spanOf(tokens.get(close)))));
            }
        }
        return Optional.empty();
    }

    private static Span spanOf(Token token) {
        return new Span(token.start(), token.end());
    }
}
