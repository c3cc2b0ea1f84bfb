package marker.scala.repairs;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import marker.engine.language.WorkingCopy;
import marker.engine.result.Note;
import marker.engine.syntax.Definition;
import marker.scala.syntax.ScalaHeader;

/** A function that is defined twice with the same parameters. As in a REPL, the last version that compiles counts. */
final class Duplicates {
    private Duplicates() {}

    static void keepTheLast(WorkingCopy copy) {
        Map<List<Object>, List<Definition>> versions = new LinkedHashMap<>();
        copy.definitions()
                .filter(definition -> definition.isTerm()
                        && definition.names().size() == 1
                        && !definition.name().isEmpty()
                        && !copy.isReplaced(definition))
                .forEach(definition -> versions.computeIfAbsent(identity(definition), key -> new ArrayList<>())
                        .add(definition));
        for (List<Definition> same :
                versions.values().stream().filter(all -> all.size() > 1).toList()) {
            List<Definition> usable = same.stream()
                    .filter(version -> version.damage().isEmpty()
                            && !ScalaHeader.of(version).isUnfinished())
                    .toList();
            List<Definition> inTurn =
                    new ArrayList<>(usable.isEmpty() ? same.subList(same.size() - 1, same.size()) : usable);
            Collections.reverse(inTurn);
            inTurn.sort(Comparator.comparing(version -> mayBeCommentedOut(version, copy)));
            copy.prefer(inTurn, same);
            Definition first = same.get(0);
            Note note = first.source()
                    .note(
                            Note.Kind.FORGIVEN,
                            first.subject() + " is defined " + same.size()
                                    + " times; the last finished version that compiles was marked.",
                            first.span().start());
            copy.note(usable.size() > 1 ? note.forStaff() : note);
        }
    }

    /** Whatever follows an unclosed comment may have been meant to be in it. */
    private static boolean mayBeCommentedOut(Definition version, WorkingCopy copy) {
        return copy.files().stream()
                .filter(file -> file.source().equals(version.source()))
                .flatMap(file -> file.flaws().stream())
                .anyMatch(flaw -> flaw.offset() < version.span().start()
                        && version.source().text().startsWith("/*", flaw.offset()));
    }

    private static List<Object> identity(Definition definition) {
        return List.of(
                definition.parent().orElse(definition),
                definition.name(),
                ScalaHeader.of(definition).parameterTypes());
    }
}
