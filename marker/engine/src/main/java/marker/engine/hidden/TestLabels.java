package marker.engine.hidden;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import marker.engine.hidden.Piece.Role;
import marker.engine.lexing.Token;

/**
 * What a test that has not run would be selected by, as far as its text shows.
 *
 * @param className with its package
 */
public record TestLabels(String className, String name, List<String> tags) {
    public static TestLabels of(Piece test) {
        List<Piece> around = test.ancestry();
        Stream<String> inPackage = around.get(0).ownTokens().stream()
                .filter(token -> token.kind() == Token.Kind.WORD && !token.is("package"))
                .map(Token::name);
        Stream<String> classes = around.stream()
                .filter(piece -> piece.is(Role.TYPE, Role.ALWAYS))
                .flatMap(piece -> piece.names().stream());
        String name = Stream.concat(
                        test.names().stream(),
                        headOf(test).stream()
                                .filter(token -> token.kind() == Token.Kind.LITERAL)
                                .map(TestLabels::unquoted))
                .findFirst()
                .orElse("");
        return new TestLabels(
                Stream.concat(inPackage, classes).collect(joining(".")),
                name,
                around.stream().skip(1).flatMap(TestLabels::tagsOn).toList());
    }

    /** The words in the brackets of {@code @Tag} and its like, and those after a ScalaTest's name. */
    private static Stream<String> tagsOn(Piece piece) {
        List<Token> head = headOf(piece);
        return IntStream.range(2, head.size())
                .filter(i -> head.get(i - 2).text().matches("[Tt]ag|Category")
                        || head.get(i - 1).is("taggedAs")
                        || head.get(i - 2).is("taggedAs")
                        || (head.get(i - 1).is(",") && !piece.source().isJava()))
                .mapToObj(i -> unquoted(head.get(i)));
    }

    private static List<Token> headOf(Piece piece) {
        List<Token> tokens = piece.source().tokens(piece.span());
        return tokens.subList(
                0,
                tokens.size()
                        - Statements.lastBlockOf(tokens, piece.source().lines()).size());
    }

    private static String unquoted(Token token) {
        return token.text().replaceAll("^\"|\"$", "");
    }
}
