package marker.python.syntax;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import marker.engine.key.PartKey;
import marker.engine.syntax.Definition;
import marker.engine.syntax.Solution;
import marker.protocol.code.Statement;

/** What an answer key records of the reference, in {@link PartKey#names()}: the paths of its files, and names that checks may use. */
public final class KeyNames {
    private static final String PATH = "/";

    private KeyNames() {}

    /** The part's own file comes first. Of the other files' functions, only those that pass the test are named. */
    public static List<String> of(Solution reference, Predicate<Definition> isWanted) {
        Stream<String> paths = reference.files().stream()
                .map(file -> file.source().place())
                .filter(place -> place.endsWith(Modules.ENDING))
                .map(place -> PATH + Modules.folderOf(place) + Modules.nameOf(place));
        Stream<String> names = reference.files().stream()
                .flatMap(file -> Modules.in(file).stream())
                .flatMap(module -> module.members().stream())
                .filter(member -> member.is(Statement.Kind.CLASS) || (member.isTerm() && isWanted.test(member)))
                .flatMap(member -> member.names().stream());
        return Stream.concat(paths, names).distinct().toList();
    }

    public static List<String> pathsIn(List<String> names) {
        return names.stream()
                .filter(name -> name.startsWith(PATH))
                .map(name -> name.substring(PATH.length()) + Modules.ENDING)
                .toList();
    }

    public static List<String> namesIn(List<String> names) {
        return names.stream().filter(name -> !name.startsWith(PATH)).toList();
    }
}
