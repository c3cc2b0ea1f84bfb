package marker.engine.syntax;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import marker.protocol.code.Statement;

/**
 * What a check sees: the members of the object that holds the functions, and what that object imports.
 *
 * @param holder that object; a file's root if there is none
 * @param strays what the scheme needs and the student defined elsewhere
 */
public record Scope(Definition holder, List<Definition> strays) {

    /** The object of the expected name if it holds any of the functions, or else the one that holds most. */
    public static Scope find(
            List<SourceFile> files, String expectedName, Set<String> functions, Collection<String> otherNames) {
        List<Definition> scopes = files.stream()
                .flatMap(file -> file.root().all())
                .filter(Definition::isStaticScope)
                .toList();
        Comparator<Definition> fitness = Comparator.<Definition, Boolean>comparing(
                        scope -> scope.name().equals(expectedName) && held(scope, functions) > 0)
                .thenComparingLong(scope -> held(scope, functions))
                .thenComparing(scope -> scope.name().equals(expectedName))
                .thenComparing(scope -> scope.isSingleton() && !scope.isWrapper());
        Definition holder = scopes.stream()
                .reduce((first, later) -> fitness.compare(later, first) > 0 ? later : first)
                .orElseThrow();
        List<Definition> strays = new ArrayList<>();
        for (String name :
                Stream.concat(functions.stream(), otherNames.stream()).sorted().toList()) {
            if (definitions(holder, name).findAny().isEmpty()) {
                scopes.stream()
                        .flatMap(scope -> definitions(scope, name))
                        .filter(found -> found.header().isStatic())
                        .filter(found -> found.names().size() == 1 || found.is(Statement.Kind.ENUM_CASE))
                        .findFirst()
                        .filter(found -> !strays.contains(found))
                        .ifPresent(strays::add);
            }
        }
        return new Scope(holder, strays);
    }

    /** The definitions that a check means by this name. */
    public List<Definition> definitionsOf(String name) {
        return Stream.concat(
                        definitions(holder, name),
                        strays.stream().filter(stray -> stray.names().contains(name)))
                .toList();
    }

    /** A type as the compiler shows it, less the owners that differ from one submission to the next. */
    public String plain(String type) {
        String plain = type;
        for (int depth = holder.ancestry().size() - 1; depth > 0; depth--) {
            plain = plain.replaceAll(
                    "(?<![\\w.])" + Pattern.quote(holder.ancestry().get(depth).fullName()) + "(\\.this)?\\.(?!type)",
                    "");
        }
        return plain;
    }

    private static long held(Definition scope, Set<String> functions) {
        return functions.stream()
                .filter(name -> definitions(scope, name).findAny().isPresent())
                .count();
    }

    private static Stream<Definition> definitions(Definition scope, String name) {
        return scope.members().stream()
                .flatMap(member -> member.is(Statement.Kind.EXTENSION) ? member.members().stream() : Stream.of(member))
                .filter(member -> member.names().contains(name) && !member.is(Statement.Kind.PACKAGE));
    }
}
