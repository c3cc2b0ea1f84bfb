package marker.engine.prepare;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import marker.engine.assignment.Part;
import marker.engine.key.PartKey;
import marker.engine.language.Language;
import marker.engine.result.Note;
import marker.engine.syntax.Damage;
import marker.engine.syntax.Definition;
import marker.engine.syntax.SourceFile;
import marker.engine.syntax.SourceText;
import marker.engine.syntax.Token;
import marker.protocol.code.Statement;

/** What is forgiven before the first compilation. None of it changes what a function computes. */
final class Leniency {
    private Leniency() {}

    static void forgiveLayout(EditedSubmission copy, Part part) {
        Language language = part.language();
        noteWhereTheFunctionsAre(copy, language, calledByName(copy.key(), part));
        for (String name : Stream.concat(copy.key().functionNames().stream().sorted(), copy.key().names().stream())
                .toList()) {
            for (Definition definition : copy.scope().definitionsOf(name)) {
                definition
                        .header()
                        .madePublic()
                        .filter(edit -> copy.adjust(definition, edit))
                        .ifPresent(edit -> copy.forgive(
                                definition, "`" + name + "` is private; it was marked as if it were public."));
            }
        }
        language.repairs().forgiveLayout(copy);
    }

    static void withholdDamage(EditedSubmission copy) {
        for (SourceFile file : copy.files()) {
            file.flaws()
                    .forEach(flaw -> copy.note(file.source()
                            .note(Note.Kind.FORGIVEN, flaw.problem() + "; " + flaw.remedy() + ".", flaw.offset())));
            Damage unreadable = file.unreadable();
            if (unreadable != null) {
                copy.note(noteOf(file.source(), file.source().path() + " " + unreadable.reason() + ".", unreadable)
                        .forStaff());
            }
        }
        for (Definition definition : copy.definitions()
                .filter(definition -> definition.damage().isPresent())
                .toList()) {
            Damage damage = definition.damage().orElseThrow();
            if (copy.withholdingOf(definition).isEmpty() && !copy.isReplaced(definition)) {
                copy.leaveOut(
                        definition,
                        damage.reason(),
                        List.of(),
                        message -> noteOf(definition.source(), message, damage));
            }
        }
    }

    static Note noteOf(SourceText source, String message, Damage damage) {
        return source.note(Note.Kind.WITHHELD, message, damage.offset())
                .withDetail(damage.detail().isEmpty() ? null : damage.detail());
    }

    /** Only a call with no owner in front is sent to wherever the function is. Any other needs the owner that it names. */
    private static Set<String> calledByName(PartKey key, Part part) {
        Stream<String> checks = part.checks().stream()
                .flatMap(check -> Stream.concat(
                        Stream.of(check.call().text()),
                        check.draws().stream().map(draw -> draw.code().text())));
        Set<String> names = new HashSet<>();
        for (String code : Stream.concat(checks, key.setup().stream()).toList()) {
            List<Token> tokens = part.language().grammar().tokens(code);
            for (int i = 0; i < tokens.size(); i++) {
                if (i == 0 || !(tokens.get(i - 1).is(".") || tokens.get(i - 1).is("::"))) {
                    names.add(tokens.get(i).name());
                }
            }
        }
        names.retainAll(key.functionNames());
        return names;
    }

    private static void noteWhereTheFunctionsAre(EditedSubmission copy, Language language, Set<String> functions) {
        Definition holder = copy.scope().holder();
        String expected = copy.key().object();
        String holderWord = language.notation().words().holder();
        boolean holdsAny = holder.members().stream()
                .anyMatch(member ->
                        functions.contains(member.name()) && member.header().isStatic());
        if (holdsAny && !expected.isEmpty() && !holder.name().equals(expected)) {
            if (holder.isWrapper() || holder.is(Statement.Kind.PACKAGE)) {
                copy.note(Note.of(
                                Note.Kind.FORGIVEN,
                                "The functions are not inside `" + holderWord + " " + expected
                                        + "`; they were still marked.")
                        .in(holder.source().path()));
            } else if (copy.key().names().contains(holder.fullName())
                    || copy.definitions()
                            .anyMatch(
                                    other -> other.isSingleton() && other.name().equals(expected))) {
                copy.forgive(
                        holder,
                        "The functions are in `" + holder.name() + "` instead of `" + expected
                                + "`; they were still marked.");
            } else {
                copy.forgive(
                        holder,
                        "The " + holderWord + " is called `" + holder.name() + "` instead of `" + expected
                                + "`; it was still marked.");
            }
        }

        copy.scope().strays().stream()
                .filter(stray -> functions.contains(stray.name()))
                .forEach(stray -> copy.forgive(
                        stray,
                        stray.subject() + " is not in the same " + holderWord
                                + " as the other functions; it was still marked."));
    }
}
