package marker.engine.marking;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import marker.common.Spelling;
import marker.engine.key.PartKey;
import marker.engine.language.ChecksFile;
import marker.engine.prepare.Build;
import marker.engine.prepare.PreparedCode;
import marker.engine.result.Note;
import marker.engine.syntax.Declaration;
import marker.engine.syntax.Definition;
import marker.engine.syntax.Grammar;
import marker.protocol.code.Member;
import marker.protocol.code.Statement;
import org.apache.commons.lang3.StringUtils;

/** Says why a check cannot call a student's function: it is missing, misspelt, or takes other parameters. */
final class Mismatches {
    private Mismatches() {}

    /** A note for each of the check's functions that is not as the scheme expects. */
    static List<Note> of(PartKey.CheckKey check, Build.Compiled build) {
        return check.functions().stream()
                .flatMap(name -> build.key().function(name).stream())
                .flatMap(function -> of(function, build).stream())
                .toList();
    }

    static Optional<String> inWords(List<Note> mismatches) {
        return mismatches.isEmpty()
                ? Optional.empty()
                : Optional.of(mismatches.stream().map(Note::message).collect(joining(" ")));
    }

    private static Optional<Note> of(PartKey.Signature expected, Build.Compiled build) {
        PreparedCode code = build.code();
        Grammar grammar = build.language().grammar();
        Declaration declared = grammar.declarationIn(expected.declaration());
        int afterModifiers = Math.max(0, expected.declaration().indexOf(declared.declaration()));
        String wanted = "Expected `" + oneLine(expected.declaration().substring(afterModifiers)) + "`";
        List<Definition> found = code.scope().definitionsOf(expected.name());
        List<Member> compiled = build.compilation().members().stream()
                .filter(member -> member.name().equals(expected.name()) && !ChecksFile.isNamed(member.file()))
                .toList();
        if (found.isEmpty()) {
            return Optional.of(missing(
                    expected, wanted, code, !compiled.isEmpty() && grammar.holderKind() == Statement.Kind.OBJECT));
        }
        Definition definition = found.get(0);
        Optional<PreparedCode.Withheld> withheld = code.withheld(definition).filter(PreparedCode.Withheld::removed);
        if (withheld.isPresent()) {
            return Optional.of(noteAt(
                    definition,
                    definition.subject() + " cannot be called: "
                            + withheld.get().definition().subject() + " was left out."));
        }
        boolean callable = definition.header().isStatic() || !declared.isStatic();
        boolean fits = callable
                && compiled.stream()
                        .anyMatch(member -> member.parameters().stream()
                                .map(parameter -> code.scope().plain(parameter.type()))
                                .toList()
                                .equals(expected.parameterTypes()));
        return fits
                ? Optional.empty()
                : Optional.of(noteAt(definition, wanted + ", but found `" + declarationOf(definition) + "`."));
    }

    private static Note missing(PartKey.Signature expected, String wanted, PreparedCode code, boolean inAClass) {
        Map<String, Definition> others = new TreeMap<>();
        code.definitions().stream()
                .filter(definition -> definition.isTerm()
                        && code.key().function(definition.name()).isEmpty())
                .forEach(other -> others.putIfAbsent(other.name(), other));
        String start = "`" + expected.name() + "` is missing. " + wanted;
        return Spelling.nearest(expected.name(), others.keySet())
                .map(others::get)
                .map(near -> noteAt(near, start + ", but found `" + declarationOf(near) + "`; is the name misspelt?"))
                .orElseGet(() -> Note.of(Note.Kind.MISSING, start + (inAClass ? " in an object, not in a class." : "."))
                        .in(code.files().get(0).source().path()));
    }

    private static String declarationOf(Definition definition) {
        return oneLine(definition.declaration());
    }

    private static String oneLine(String code) {
        return StringUtils.abbreviate(code.lines().map(String::strip).collect(joining(" ")), 300);
    }

    private static Note noteAt(Definition definition, String message) {
        return definition
                .source()
                .note(Note.Kind.MISSING, message, definition.span().start());
    }
}
