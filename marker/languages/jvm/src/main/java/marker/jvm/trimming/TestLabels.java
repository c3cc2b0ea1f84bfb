package marker.jvm.trimming;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import marker.engine.language.Piece;
import marker.engine.language.Piece.Role;
import marker.engine.language.StatedMarks;
import marker.engine.language.Trimming;
import marker.engine.syntax.Token;

/** Reads a test's class, name and tags from its text. */
final class TestLabels {
    private TestLabels() {}

    /** {@code isBeforeATag} says whether a token is one that the language puts before a tag. */
    static Trimming.Labels of(Piece test, Predicate<Token> isBeforeATag) {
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
        return new Trimming.Labels(
                Stream.concat(inPackage, classes).collect(joining(".")),
                name,
                around.stream()
                        .skip(1)
                        .flatMap(piece -> tagsOn(piece, isBeforeATag))
                        .toList());
    }

    /** The words in the brackets of {@code @Tag} and its like, and those after a ScalaTest's name. */
    private static Stream<String> tagsOn(Piece piece, Predicate<Token> isBeforeATag) {
        List<Token> head = headOf(piece);
        Stream<String> stated = IntStream.range(2, head.size())
                .filter(i -> head.get(i - 2).is("visibility") && head.get(i - 1).is("="))
                .filter(i -> head.subList(i, head.size()).stream()
                        .takeWhile(token -> !token.is(",") && !token.is(")"))
                        .anyMatch(token -> StatedMarks.hides(token.text())))
                .mapToObj(i -> "hidden");
        return Stream.concat(
                stated,
                IntStream.range(2, head.size())
                        .filter(i -> head.get(i - 2).text().matches("[Tt]ag|Category")
                                || head.get(i - 1).is("taggedAs")
                                || head.get(i - 2).is("taggedAs")
                                || isBeforeATag.test(head.get(i - 1)))
                        .mapToObj(i -> unquoted(head.get(i))));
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
