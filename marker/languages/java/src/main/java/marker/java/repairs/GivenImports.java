package marker.java.repairs;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import marker.engine.syntax.Edit;
import marker.engine.syntax.SourceText;
import marker.engine.syntax.Token;
import marker.java.syntax.JavaTypes;
import marker.java.syntax.JavaUnit;
import marker.protocol.code.Span;

/** A student's code may look for a given class in the package where they kept their copy. This sends it to the course's. */
final class GivenImports {
    /** The JDK's class of the same name is another class, and so is one that is nested in the student's own. */
    private static final Pattern STUDENTS_PACKAGE = Pattern.compile("(?U)(?!javax?\\.|this\\.)(\\p{Ll}\\w*+\\.)++");

    private GivenImports() {}

    /** No line changes its number. */
    static List<SourceText> mended(List<SourceText> sources, Predicate<SourceText> isGiven) {
        if (sources.stream().noneMatch(isGiven)) {
            return sources;
        }
        List<JavaUnit> units = sources.stream().map(JavaUnit::new).toList();
        List<JavaUnit> given =
                units.stream().filter(unit -> isGiven.test(unit.source())).toList();
        Set<String> packages = units.stream().map(JavaUnit::packageName).collect(toSet());
        return units.stream()
                .map(unit -> given.contains(unit) ? unit.source() : mended(unit, given, packages))
                .toList();
    }

    private static SourceText mended(JavaUnit unit, List<JavaUnit> given, Set<String> packages) {
        Set<String> words = unit.words();
        List<Edit> edits = new ArrayList<>();
        for (JavaUnit home : given) {
            for (String type : home.types()) {
                if (words.contains(type)
                        && given.stream()
                                        .filter(other -> other.types().contains(type))
                                        .count()
                                == 1) {
                    edits.addAll(editsFor(type, home.packageName(), unit));
                }
            }
            // Such as `com.me.util.*`, when the course's `util` was all that the package held.
            unit.imports().forEach((span, name) -> {
                String from = name.substring(0, Math.max(0, name.length() - ".*".length()));
                if (name.endsWith(".*")
                        && !packages.contains(from)
                        && STUDENTS_PACKAGE.matcher(from + ".").matches()
                        && JavaTypes.simpleName(from).equals(JavaTypes.simpleName(home.packageName()))) {
                    edits.add(Edit.blank(span, unit.source().text()));
                }
            });
        }
        return unit.edited(edits);
    }

    private static List<Edit> editsFor(String type, String home, JavaUnit unit) {
        String prefix = home.isEmpty() ? "" : home + ".";
        List<Edit> edits = new ArrayList<>();
        for (Span qualifier : qualifiersOf(type, unit.tokens())) {
            if (STUDENTS_PACKAGE.matcher(qualifier.of(unit.source().text())).matches()) {
                // Nothing can be imported from the unnamed package, and nothing need be.
                edits.add(unit.imports().entrySet().stream()
                        .filter(statement ->
                                home.isEmpty() && statement.getKey().contains(qualifier.start()))
                        .findFirst()
                        .map(statement ->
                                Edit.blank(statement.getKey(), unit.source().text()))
                        .orElse(new Edit(qualifier, prefix)));
            }
        }
        boolean isSeen = home.isEmpty()
                || home.equals(unit.packageName())
                || unit.imports(prefix + "*")
                || unit.imports().values().stream().anyMatch(name -> name.endsWith("." + type));
        if (!isSeen) {
            edits.add(Edit.insert(unit.packageClause().end(), " import " + prefix + type + ";"));
        }
        return edits;
    }

    /** The dotted names that stand in front of the type, each with its last dot. */
    private static List<Span> qualifiersOf(String type, List<Token> tokens) {
        List<Span> found = new ArrayList<>();
        for (int name = 0; name < tokens.size(); name++) {
            int first = name;
            while (tokens.get(name).is(type)
                    && first >= 2
                    && tokens.get(first - 1).is(".")) {
                first -= 2;
            }
            if (first < name) {
                found.add(new Span(tokens.get(first).start(), tokens.get(name).start()));
            }
        }
        return found;
    }
}
