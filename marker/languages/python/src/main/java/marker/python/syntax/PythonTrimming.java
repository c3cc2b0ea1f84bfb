package marker.python.syntax;

import java.util.List;
import java.util.stream.Stream;
import marker.engine.language.Piece;
import marker.engine.language.Trimming;
import marker.engine.syntax.Definition;
import marker.engine.syntax.SourceFile;
import marker.engine.syntax.Token;
import marker.protocol.code.Statement;

/** Splits Python into the pieces that can be cut from feedback and kits. */
public abstract class PythonTrimming implements Trimming {
    @Override
    public void outline(List<SourceFile> sources, List<Piece> files, Grain grain) {
        for (int i = 0; i < sources.size(); i++) {
            Piece file = files.get(i);
            Modules.in(sources.get(i)).ifPresent(module -> addModule(module, file));
        }
    }

    /** Those in a formatted string too, and in a string that is just a name. */
    @Override
    public Stream<String> wordsIn(Token token) {
        if (token.kind() != Token.Kind.LITERAL) {
            return Stream.of(token.text());
        }
        return token.text().matches("(?s)(?i:r?f).*|[\"'][\\p{L}\\p{N}_.]+[\"']")
                ? Stream.of(token.text().split("[^\\p{L}\\p{N}_]+", -1))
                : Stream.empty();
    }

    @Override
    public List<Token> parentsOf(Piece type) {
        return type.ownTokens().stream()
                .dropWhile(token -> !token.is("class"))
                .skip(2)
                .takeWhile(token -> !token.is(":"))
                .toList();
    }

    @Override
    public boolean isWholeComment(String text) {
        return text.startsWith("#");
    }

    protected abstract void addModule(Definition module, Piece file);

    protected final void addMembers(Definition holder, Piece piece) {
        holder.members().forEach(member -> add(member, piece));
    }

    /** A method stays with its class, since Python calls many of them without their names. */
    protected void add(Definition member, Piece parent) {
        if (member.is(Statement.Kind.IMPORT)) {
            List<String> names =
                    Import.allIn(member.tokens()).stream().map(Import::bound).toList();
            parent.add(member.span(), names.contains("*") ? Piece.Role.ALWAYS : Piece.Role.IMPORT, names);
        } else {
            parent.add(member.span(), roleOf(member), member.names());
        }
    }

    private static Piece.Role roleOf(Definition member) {
        return switch (member.kind()) {
            case CLASS -> Piece.Role.TYPE;
            case DEF -> Piece.Role.HELPER;
            case VAL -> Piece.Role.VARIABLE;
            default -> Piece.Role.ALWAYS;
        };
    }
}
