package marker.java.repairs;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import marker.engine.syntax.Edit;
import marker.engine.syntax.SourceText;
import marker.java.syntax.JavaUnit;
import marker.protocol.code.Span;

/** A student's code may look for a given class in the package where they kept their copy. This sends it to the course's. */
final class GivenImports {
    private GivenImports() {}

    /** No line changes its number. */
    static List<SourceText> mended(List<SourceText> sources, Predicate<SourceText> isGiven) {
        List<JavaUnit> given =
                sources.stream().filter(isGiven).map(JavaUnit::new).toList();
        return given.isEmpty()
                ? sources
                : sources.stream()
                        .map(source -> isGiven.test(source) ? source : mended(new JavaUnit(source), given))
                        .toList();
    }

    private static SourceText mended(JavaUnit unit, List<JavaUnit> given) {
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
        }
        return edits.isEmpty() ? unit.source() : unit.edited(edits);
    }

    private static List<Edit> editsFor(String type, String home, JavaUnit unit) {
        String prefix = home.isEmpty() ? "" : home + ".";
        List<Edit> edits = new ArrayList<>();
        boolean isImported = home.isEmpty() || home.equals(unit.packageName()) || unit.imports(prefix + "*");
        for (var statement : unit.imports().entrySet()) {
            String name = statement.getValue();
            int at = (name + ".").indexOf("." + type + ".");
            if (at < 0) {
                continue;
            }
            isImported |= name.endsWith("." + type);
            String old = name.substring(0, at + 1);
            // The JDK's class of that name is another class, and so is one that is nested in the student's own.
            if (old.equals(prefix) || old.matches("javax?\\..*|(.*\\.)?\\p{Lu}[^.]*\\.")) {
                continue;
            } else if (home.isEmpty() && name.endsWith("." + type)) {
                edits.add(Edit.blank(statement.getKey(), unit.source().text()));
            }
            for (Span qualifier : unit.qualifiersOf(old + type)) {
                edits.add(new Edit(qualifier, prefix));
            }
        }
        if (!isImported) {
            edits.add(Edit.insert(unit.packageClause().end(), " import " + prefix + type + ";"));
        }
        return edits;
    }
}
