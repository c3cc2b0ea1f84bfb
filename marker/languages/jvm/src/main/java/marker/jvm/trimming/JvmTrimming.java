package marker.jvm.trimming;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import marker.engine.language.Piece;
import marker.engine.language.Trimming;
import marker.engine.syntax.Definition;
import marker.engine.syntax.SourceFile;
import marker.engine.syntax.Token;

/** What trimming is in each of the JVM's languages. */
public abstract class JvmTrimming implements Trimming {
    protected abstract Outliner outlinerOf(List<Definition> all, Grain grain);

    /** Whether, in the head of a test, a tag may follow this token. Annotations and {@code taggedAs} are known already. */
    protected abstract boolean isBeforeATag(Token token);

    @Override
    public void outline(List<SourceFile> sources, List<Piece> files, Grain grain) {
        Outliner outliner =
                outlinerOf(sources.stream().flatMap(file -> file.root().all()).toList(), grain);
        IntStream.range(0, sources.size())
                .forEach(i -> outliner.add(sources.get(i).root(), files.get(i)));
    }

    /** Those in an interpolated string too, and in a string that is just a name, as for a test's provider. */
    @Override
    public Stream<String> wordsIn(Token token) {
        if (token.kind() != Token.Kind.LITERAL) {
            return Stream.of(token.name());
        }
        return token.text().contains("$") || token.text().matches("\"[\\p{L}\\p{N}_.#]+(\\(.*\\))?\"")
                ? Stream.of(token.text().split("[^\\p{L}\\p{N}_]+", -1))
                : Stream.empty();
    }

    @Override
    public Labels labelsOf(Piece test) {
        return TestLabels.of(test, this::isBeforeATag);
    }

    @Override
    public List<String> wordsImpliedBy(List<Token> tokens) {
        return tokens.stream().anyMatch(token -> token.is("EnumSource"))
                        && tokens.stream().noneMatch(token -> token.is("names"))
                ? List.of(Outliner.VALUES)
                : List.of();
    }

    @Override
    public List<Token> parentsOf(Piece type) {
        return type.ownTokens().stream()
                .dropWhile(token -> !token.text().matches("extends|implements"))
                .toList();
    }

    @Override
    public boolean isLibraryMap(List<Token> variable) {
        return variable.stream()
                .dropWhile(token -> !token.is("="))
                .anyMatch(token -> token.text().matches("((Linked)?Hash|Tree)?Map"));
    }

    @Override
    public boolean isWholeComment(String text) {
        return text.matches("//.*|/\\*((?!\\*/).)*\\*/");
    }
}
