package marker.scala.checks;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import marker.engine.syntax.Definition;
import marker.protocol.code.Statement;

/** The imports that let a check see what the holder of the functions sees. */
record ScopeImports(Definition holder, List<Definition> strays) {
    /** Import statements in groups, each group in a scope inside the one before. */
    List<List<String>> groups(boolean scala3, Predicate<Definition> isKept) {
        List<List<String>> groups = new ArrayList<>();
        String everything = scala3 ? ".{*, given}" : "._";
        for (Definition scope : holder.ancestry()) {
            if (!scope.fullName().isEmpty()) {
                groups.add(List.of("import " + path(scope) + everything));
            }
            List<String> own = scope.members().stream()
                    .filter(member -> member.is(Statement.Kind.IMPORT)
                            && isKept.test(member)
                            && member.text().startsWith("import"))
                    .map(Definition::text)
                    .toList();
            if (!own.isEmpty()) {
                groups.add(own);
            }
        }
        // In the student's own code a member wins over an import, so it must here too.
        List<String> innermost = new ArrayList<>();
        if (!holder.fullName().isEmpty()) {
            innermost.add("import " + path(holder) + everything);
        }
        for (Definition stray : strays) {
            stray.parent()
                    .filter(owner -> !owner.fullName().isEmpty())
                    .ifPresent(owner ->
                            stray.names().forEach(name -> innermost.add("import " + path(owner) + ".`" + name + "`")));
        }
        if (groups.isEmpty() || !groups.get(groups.size() - 1).equals(innermost)) {
            groups.add(innermost);
        }
        return groups;
    }

    private static String path(Definition scope) {
        return Stream.of(scope.fullName().split("\\.", -1))
                .map(name -> "`" + name + "`")
                .collect(joining("."));
    }
}
