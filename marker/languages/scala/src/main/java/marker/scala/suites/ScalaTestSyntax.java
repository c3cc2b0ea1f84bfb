package marker.scala.suites;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import marker.engine.syntax.Brackets;
import marker.engine.syntax.Definition;
import marker.engine.syntax.Lines;
import marker.engine.syntax.Token;
import marker.jvm.suites.TestSyntax;
import marker.protocol.code.Span;
import marker.scala.repairs.ScalaStandIns;
import org.apache.commons.text.StringEscapeUtils;

/** MUnit's and ScalaTest's tests are blocks that a literal names. */
final class ScalaTestSyntax implements TestSyntax {
    private static final Set<String> CALLS = Set.of("test", "it", "they", "property", "scenario", "Scenario", "ignore");

    @Override
    public Optional<Block> blockAt(Lines lines, List<Token> tokens, int index) {
        Token word = tokens.get(index - 1);
        int opener = word.is("in")
                ? index
                : CALLS.contains(word.text()) && tokens.get(index).is("(") ? Brackets.after(tokens, index) : -1;
        if (opener < 0
                || opener >= tokens.size()
                || !(tokens.get(opener).is("{") || tokens.get(opener).is(":"))) {
            return Optional.empty();
        }
        int line = lines.lineOf(word.start());
        int start = tokens.stream()
                .filter(token -> lines.lineOf(token.start()) == line)
                .findFirst()
                .orElse(word)
                .start();
        int end = opener + 1;
        while (end < tokens.size() && lines.columnOf(tokens.get(end).start()) > lines.columnOf(start)) {
            end++;
        }
        int last = tokens.get((tokens.get(opener).is("{") ? Brackets.after(tokens, opener) : end) - 1)
                .end();
        return Optional.of(
                new Block(new Span(start, last), new Span(tokens.get(opener).start(), last)));
    }

    /** A test's name ends in the text of a literal. The longest comes first. */
    @Override
    public Stream<Token> literalsNaming(String test, Definition type) {
        return type.tokens().stream()
                .filter(token -> token.kind() == Token.Kind.LITERAL
                        && token.text().length() > 2
                        && test.endsWith(StringEscapeUtils.unescapeJava(
                                token.text().substring(1, token.text().length() - 1))))
                .sorted(Comparator.comparingInt(token -> -token.text().length()));
    }

    @Override
    public String standIn(int number) {
        return ScalaStandIns.throwing(number);
    }
}
