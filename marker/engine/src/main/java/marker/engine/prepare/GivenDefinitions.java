package marker.engine.prepare;

import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import marker.engine.assignment.Part;
import marker.engine.language.Language;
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
                .filter(definition -> part.isGiven(definition.source()) && isOutermost(definition, isShared))
                .filter(definition -> definition.isType() || (isShared && definition.isTerm()))
                .toList();
        for (Definition theirs : copy.definitions()
                .filter(definition -> !originals.isEmpty() && !part.isGiven(definition.source()))
                .toList()) {
            originals.stream()
                    .filter(original -> !copy.isReplaced(theirs) && isACopy(theirs, original, isShared))
                    .findFirst()
                    .ifPresent(original -> replace(theirs, original, copy, part.language()));
        }
    }

    /** Inside another type, a name such as `Node` may well be the student's own choice, so the members must tell. */
    private static boolean isACopy(Definition theirs, Definition original, boolean isShared) {
        if (theirs.kind() != original.kind() || !theirs.name().equals(original.name())) {
            return false;
        } else if (original.isTerm()) {
            return theirs.isTopLevel() && theirs.declaration().equals(original.declaration());
        }
        Set<String> members = membersOf(original);
        long shared = membersOf(theirs).stream().filter(members::contains).count();
        return isOutermost(theirs, isShared) || 2 * shared >= members.size();
    }

    /** Where code is found by its path, what stands at the top is the file's module. */
    private static boolean isOutermost(Definition definition, boolean isShared) {
        return isShared
                ? definition.isTopLevel()
                : definition.parent().filter(Definition::isTopLevel).isPresent();
    }

    private static Set<String> membersOf(Definition type) {
        return type.members().stream()
                .map(Definition::name)
                .filter(name -> !name.isEmpty() && !name.equals(type.name()))
                .collect(toSet());
    }

    private static void replace(Definition theirs, Definition original, EditedSubmission copy, Language language) {
        // A type that shares a file often cannot keep its modifiers.
        OptionalInt change = CodeDifference.firstIn(fromItsName(theirs, language), fromItsName(original, language));
        if (!language.layout().findsCodeByPath()) {
            copy.ignore(theirs);
        } else if (change.isPresent() && isOutermost(theirs, false)) {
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

    private static List<Token> fromItsName(Definition definition, Language language) {
        return language.repairs().withoutFormatting(definition.source(), definition.tokens()).stream()
                .dropWhile(token -> !token.name().equals(definition.name()))
                .toList();
    }
}
