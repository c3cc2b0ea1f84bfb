package marker.jvm.suites;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import marker.engine.syntax.Definition;
import marker.engine.syntax.Edit;
import marker.engine.syntax.Lines;
import marker.engine.syntax.SourceText;
import marker.engine.syntax.Token;
import marker.protocol.code.Span;

/** How one language writes tests, as far as the marker must edit them. */
public interface TestSyntax {
    /**
     * A test that is not a method.
     *
     * @param whole from the start of the line on which it is named
     * @param body what a block in braces can take the place of
     */
    record Block(Span whole, Span body) {}

    /** The one whose name or call ends just before that token. */
    Optional<Block> blockAt(Lines lines, List<Token> tokens, int index);

    /** The outermost in a definition that holds the offset. */
    default Optional<Block> blockAround(Definition definition, int offset) {
        List<Token> tokens = definition.tokens();
        return IntStream.range(1, tokens.size())
                .mapToObj(i -> blockAt(definition.source().lines(), tokens, i))
                .flatMap(Optional::stream)
                .filter(block -> block.whole().contains(offset))
                .findFirst();
    }

    /** The literal in a type that gives a test its name, if tests are named so. */
    default Stream<Token> literalsNaming(String test, Definition type) {
        return Stream.empty();
    }

    /** A statement that reports the number. */
    String standIn(int number);

    /** An edit that makes a test file mean this class, even if a student's has the same simple name. */
    default Optional<Edit> importOf(String className, SourceText file) {
        return Optional.empty();
    }
}
