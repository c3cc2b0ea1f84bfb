package marker.engine.language;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import marker.engine.syntax.SourceFile;
import marker.engine.syntax.SourceText;
import marker.engine.syntax.Token;
import marker.protocol.code.Span;

/** Splits a course's code into pieces, so that what only hidden checks use can be cut out of feedback and kits. */
public interface Trimming {
    /** How small the pieces are. */
    enum Grain {
        /** Whole definitions, which nothing can need that does not name them. */
        DEFINITIONS,
        /** Also a set-up's statements and an enum's constants. Only a run can show that these are not needed. */
        STATEMENTS,
        /** Also implicit values. For checks only: a test may pass without one, and be stricter than it was. */
        IMPLICITS
    }

    /**
     * What a test that has not run would be selected by, as far as its text shows.
     *
     * @param className with its package
     */
    record Labels(String className, String name, List<String> tags) {}

    /** Adds the pieces of each source to the file at the same place in {@code files}. */
    void outline(List<SourceFile> sources, List<Piece> files, Grain grain);

    Labels labelsOf(Piece test);

    /** The names that a token may use, also from inside a literal. */
    Stream<String> wordsIn(Token token);

    /** The names that some code uses without writing them. */
    default List<String> wordsImpliedBy(List<Token> tokens) {
        return List.of();
    }

    /** The tokens that name what a type inherits from. */
    List<Token> parentsOf(Piece type);

    /** Whether a variable is given one of the library's maps, in which no entry can disturb another. */
    default boolean isLibraryMap(List<Token> variable) {
        return false;
    }

    /** A cut with the punctuation that must go with it. */
    default Span widened(Span cut, Collection<Span> all, SourceText source) {
        return cut;
    }

    /** What must stand in place of some code that is cut, for the code after it to mean the same. */
    default Optional<String> leftBy(String cut) {
        return Optional.empty();
    }

    /** Whether the rest of a line is a comment that ends on that line. */
    boolean isWholeComment(String text);
}
