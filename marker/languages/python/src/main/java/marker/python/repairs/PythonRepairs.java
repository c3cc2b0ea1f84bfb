package marker.python.repairs;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.function.Consumer;
import marker.engine.language.Compiler;
import marker.engine.language.Repairs;
import marker.engine.result.Note;
import marker.engine.syntax.Definition;
import marker.engine.syntax.SourceText;
import marker.engine.syntax.Token;
import marker.protocol.code.Statement;
import marker.python.syntax.Formatting;
import marker.python.syntax.Import;
import marker.python.syntax.KeyNames;
import marker.python.syntax.Literals;
import marker.python.syntax.Modules;
import marker.python.syntax.PythonHeader;

/** Each stand-in is one assignment, so it fits wherever a statement stood. It calls {@code marker_python.probe.left_out}. */
public final class PythonRepairs implements Repairs {
    private static final char NO_BREAK_SPACE = 0xA0;

    @Override
    public List<String> standInsFor(Gap gap, Compiler compiler) {
        Definition definition = gap.definition();
        // The later lines keep their numbers, for a traceback that the code prints itself.
        String number = gap.number()
                + "\n".repeat((int)
                        definition.text().chars().filter(c -> c == '\n').count());
        if (definition.is(Statement.Kind.DEF)) {
            return List.of(definition.name() + " = " + decorated("_marker_.function(" + number + ")", definition));
        } else if (definition.is(Statement.Kind.CLASS)) {
            return List.of(definition.name() + " = _marker_.Value(" + number + ")");
        }
        List<Import> imports = importsOf(definition);
        List<String> names = imports.isEmpty()
                ? namesSetBy(definition, compiler)
                : imports.stream()
                        .map(Import::bound)
                        .filter(name -> isAName(name, definition))
                        .toList();
        String tried = imports.size() < 2 || definition.damage().isPresent()
                ? ""
                : imports.stream().map(each -> Literals.of(each.statement())).collect(joining(", ", ", (", ")"));
        return List.of("[" + String.join(", ", names) + "] = _marker_.values(" + number + ", "
                + Literals.of(String.join(" ", names)) + tried + ")");
    }

    @Override
    public String nothingFor(Definition definition) {
        return "pass";
    }

    @Override
    public List<SourceText> fitted(List<SourceText> sources, Wanted wanted, Consumer<Note> notes) {
        List<SourceText> plain =
                sources.stream().map(PythonRepairs::withPlainSpaces).toList();
        List<SourceText> placed =
                Placement.of(plain, KeyNames.pathsIn(wanted.key().names()), wanted.isProject());
        placed.stream()
                .filter(source -> sources.stream()
                        .anyMatch(own ->
                                own.path().equals(source.path()) && !own.text().equals(source.text())))
                .forEach(source -> notes.accept(Note.of(
                                Note.Kind.FORGIVEN,
                                source.fileName() + " holds no-break spaces; they were read as ordinary ones.")
                        .in(source.path())));
        return placed;
    }

    /** Code that is pasted from a slide or a web page has no-break spaces, which look right and which Python refuses. */
    private static SourceText withPlainSpaces(SourceText source) {
        if (!source.place().endsWith(Modules.ENDING) || source.text().indexOf(NO_BREAK_SPACE) < 0) {
            return source;
        }
        StringBuilder text = new StringBuilder(source.text());
        source.tokens().stream()
                .filter(token -> token.text().charAt(0) == NO_BREAK_SPACE)
                .forEach(token -> text.setCharAt(token.start(), ' '));
        return source.withText(text.toString());
    }

    @Override
    public List<Token> withoutFormatting(SourceText source, List<Token> tokens) {
        return Formatting.removedFrom(source.text(), tokens);
    }

    private static String decorated(String function, Definition definition) {
        List<String> decorators = PythonHeader.of(definition).decorators();
        if (decorators.contains("setter") || decorators.contains("deleter")) {
            return definition.name() + (decorators.contains("setter") ? ".setter(" : ".deleter(") + function + ")";
        }
        return decorators.stream().anyMatch(name -> name.endsWith("property"))
                ? "property(" + function + ")"
                : function;
    }

    private static List<Import> importsOf(Definition definition) {
        List<Token> tokens = definition.tokens();
        return !tokens.isEmpty() && tokens.get(0).text().matches("import|from") ? Import.allIn(tokens) : List.of();
    }

    private static List<String> namesSetBy(Definition definition, Compiler compiler) {
        return definition.is(Statement.Kind.EXPRESSION) && definition.damage().isEmpty()
                ? compiler.parse(definition.text()).statements().stream()
                        .limit(1)
                        .flatMap(statement -> statement.names().stream())
                        .toList()
                : definition.names();
    }

    private static boolean isAName(String name, Definition definition) {
        return name.matches("[\\p{L}_][\\p{L}\\p{N}_]*")
                && !definition.source().grammar().isKeyword(name);
    }
}
