package marker.engine.prepare;

import java.util.List;
import java.util.stream.Stream;
import marker.engine.language.Language;
import marker.engine.result.Note;
import marker.engine.syntax.Damage;
import marker.engine.syntax.Definition;
import marker.engine.syntax.SourceFile;
import marker.engine.syntax.SourceText;
import marker.protocol.code.Statement;

/** What is forgiven before the first compilation. None of it changes what a function computes. */
final class Leniency {
    private Leniency() {}

    static void forgiveLayout(EditedSubmission copy, Language language) {
        noteWhereTheFunctionsAre(copy, language);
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

    private static void noteWhereTheFunctionsAre(EditedSubmission copy, Language language) {
        Definition holder = copy.scope().holder();
        String expected = copy.key().object();
        String holderWord = language.notation().words().holder();
        boolean holdsAny = holder.members().stream()
                .anyMatch(member -> copy.key().function(member.name()).isPresent());
        if (holdsAny && !expected.isEmpty() && !holder.name().equals(expected)) {
            if (holder.isWrapper() || holder.is(Statement.Kind.PACKAGE)) {
                copy.note(Note.of(
                                Note.Kind.FORGIVEN,
                                "The functions are not inside `" + holderWord + " " + expected
                                        + "`; they were still marked.")
                        .in(holder.source().path()));
            } else {
                copy.forgive(
                        holder,
                        "The " + holderWord + " is called `" + holder.name() + "` instead of `" + expected
                                + "`; it was still marked.");
            }
        }

        copy.scope().strays().stream()
                .filter(stray -> copy.key().function(stray.name()).isPresent())
                .forEach(stray -> copy.forgive(
                        stray,
                        stray.subject() + " is not in the same " + holderWord
                                + " as the other functions; it was still marked."));
    }
}
