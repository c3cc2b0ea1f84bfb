package marker.engine.prepare;

import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import marker.engine.assignment.Part;
import marker.engine.result.Note;
import marker.engine.syntax.CodeDifference;
import marker.engine.syntax.Definition;
import marker.engine.syntax.Token;

/** Finds what a given file defines and the student's own files define again, so that only the course's version runs. */
final class GivenDefinitions {
    private GivenDefinitions() {}

    static void putInPlaceOfCopies(EditedSubmission copy, Part part) {
        boolean isShared = !part.language().layout().findsCodeByPath();
        List<Definition> originals = copy.definitions()
                .filter(definition -> part.isGiven(definition.source()) && definition.isTopLevel())
                .filter(definition -> definition.isType() || (isShared && definition.isTerm()))
                .toList();
        for (Definition theirs : copy.definitions()
                .filter(definition -> !originals.isEmpty() && !part.isGiven(definition.source()))
                .toList()) {
            originals.stream()
                    .filter(original -> !copy.isReplaced(theirs) && isACopy(theirs, original))
                    .findFirst()
                    .ifPresent(original -> replace(theirs, original, copy, isShared));
        }
    }

    /** Inside another type, a name such as `Node` may well be the student's own choice, so the members must tell. */
    private static boolean isACopy(Definition theirs, Definition original) {
        if (theirs.kind() != original.kind() || !theirs.name().equals(original.name())) {
            return false;
        } else if (original.isTerm()) {
            return theirs.isTopLevel() && theirs.declaration().equals(original.declaration());
        }
        Set<String> members = membersOf(original);
        long shared = membersOf(theirs).stream().filter(members::contains).count();
        return theirs.isTopLevel() || 2 * shared >= members.size();
    }

    private static Set<String> membersOf(Definition type) {
        return type.members().stream()
                .map(Definition::name)
                .filter(name -> !name.isEmpty() && !name.equals(type.name()))
                .collect(toSet());
    }

    private static void replace(Definition theirs, Definition original, EditedSubmission copy, boolean isShared) {
        // A type that shares a file often cannot keep its modifiers.
        OptionalInt change = CodeDifference.firstIn(fromItsName(theirs), fromItsName(original));
        if (isShared) {
            copy.ignore(theirs);
        } else if (change.isPresent() && theirs.isTopLevel()) {
            copy.replace(theirs, original.text());
        } else if (change.isEmpty()) {
            return;
        }
        String fact = theirs.subject() + " is given by the course in "
                + original.source().fileName() + ", and " + theirs.source().path() + " defines it again";
        if (change.isEmpty()) {
            copy.forgive(theirs, fact + "; the course's own copy was used.");
        } else {
            copy.note(theirs.source()
                    .note(
                            Note.Kind.WITHHELD,
                            fact + " with changes."
                                    + (copy.isReplaced(theirs)
                                            ? " The course's own copy was used, so the changes were not marked."
                                            : ""),
                            change.getAsInt())
                    .forStaff());
        }
    }

    private static List<Token> fromItsName(Definition definition) {
        return definition.tokens().stream()
                .dropWhile(token -> !token.name().equals(definition.name()))
                .toList();
    }
}
