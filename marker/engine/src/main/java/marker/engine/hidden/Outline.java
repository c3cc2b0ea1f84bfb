package marker.engine.hidden;

import java.util.List;
import java.util.stream.Stream;
import marker.engine.language.Piece;
import marker.engine.language.Piece.Role;
import marker.engine.language.Trimming;
import marker.engine.syntax.Definition;
import marker.engine.syntax.SourceFile;

/** A course's source files as pieces. */
public final class Outline {
    private final Trimming trimming;
    private final List<Definition> types;
    private final List<Piece> files;

    public Outline(List<SourceFile> sources, Trimming.Grain grain, Trimming trimming) {
        this.trimming = trimming;
        this.types = sources.stream()
                .flatMap(file -> file.root().all())
                .filter(Definition::isType)
                .toList();
        this.files = sources.stream().map(source -> new Piece(source.source())).toList();
        trimming.outline(sources, files, grain);
    }

    /** The innermost piece at an offset of a file, which is known by its place among the sources. */
    public Piece at(int file, int offset) {
        return files.get(file).at(offset);
    }

    /** The classes and objects with that full name. */
    public List<Piece> typesCalled(String fullName) {
        return types.stream()
                .filter(type ->
                        type.fullName().equals(fullName) || type.fullName().equals(fullName.replace('$', '.')))
                .flatMap(type -> files.stream()
                        .filter(file -> file.source().equals(type.source()))
                        .map(file -> type.span().equals(file.span())
                                        && file.children().stream()
                                                .noneMatch(child ->
                                                        child.span().equals(file.span()) && child.is(Role.TYPE))
                                ? file
                                : file.at(type.span().start())))
                .toList();
    }

    /** The names of the classes and objects in the file with that path. */
    public List<String> typesIn(String path) {
        return types.stream()
                .filter(type -> type.source().path().equals(path))
                .map(Definition::name)
                .toList();
    }

    public List<Piece> tests() {
        return all().filter(piece -> piece.is(Role.TEST)).toList();
    }

    Stream<Piece> all() {
        return files.stream().flatMap(Piece::all);
    }

    Trimming trimming() {
        return trimming;
    }
}
