package marker.python.drafting;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import marker.engine.language.Removals;
import marker.engine.language.Routine;
import marker.engine.syntax.Definition;
import marker.engine.syntax.Edit;
import marker.engine.syntax.SourceFile;
import marker.engine.syntax.SourceText;
import marker.engine.syntax.Token;
import marker.protocol.code.Span;
import marker.protocol.code.Statement;
import marker.python.syntax.Modules;
import marker.python.syntax.PythonLexer;

/** The solution with its docstrings and signatures, and without its bodies, its private helpers and its script. */
final class PythonTemplate {
    /** A guard that only starts something, and so holds none of the answer. */
    private static final Pattern STARTER = Pattern.compile("if __name__ == \\S+ :( import \\w+)? [\\w. ]+ \\( \\)");

    private PythonTemplate() {}

    /** In a script, a name in small letters that no function uses is one of the script's own variables. */
    static boolean mayBeGiven(Definition definition) {
        Definition owner = definition.parent().orElse(definition);
        if (Declarations.isException(owner)
                || (Declarations.isEnum(owner) && definition.name().equals("__init__"))) {
            return true;
        }
        return definition.is(Statement.Kind.VAL)
                && (!Declarations.isPrivate(definition) || Declarations.isRecord(owner))
                && definition.tokens().stream().noneMatch(token -> token.text().matches("lambda|for|input|stdin|argv"))
                && (!owner.isSingleton()
                        || !definition.name().matches("\\p{Ll}.*")
                        || Definition.wordsIn(owner.members().stream()
                                        .filter(user -> user.is(Statement.Kind.DEF, Statement.Kind.CLASS)))
                                .contains(definition.name()));
    }

    static List<Edit> editsOf(SourceFile file, Routines routines, Set<Definition> given) {
        List<Edit> edits = new ArrayList<>();
        Modules.in(file).ifPresent(module -> addEdits(module, routines, given, edits));
        return edits;
    }

    private static void addEdits(Definition owner, Routines routines, Set<Definition> given, List<Edit> edits) {
        List<Definition> removed = new ArrayList<>();
        for (Definition member : owner.members()) {
            if (given.contains(member) || member.is(Statement.Kind.IMPORT) || isHarmless(member)) {
                continue;
            }
            if (Declarations.isPrivate(member)
                    || member.is(Statement.Kind.EXPRESSION)
                    || (member.is(Statement.Kind.VAL) && member.name().matches("\\p{Ll}.*"))) {
                removed.add(member);
            } else if (member.is(Statement.Kind.CLASS)) {
                addEdits(member, routines, given, edits);
            } else if (member.is(Statement.Kind.VAL)) {
                member.body().ifPresent(value -> edits.add(new Edit(value, " None  # not written yet")));
            } else if (!Declarations.has(member, "abstractmethod|overload")
                    && !Declarations.inherits(owner, "Protocol")) {
                edits.add(blanked(member, member.name().equals("__init__") ? routines.fieldsOf(owner) : List.of()));
            }
        }
        boolean isBare = owner.isSingleton()
                ? owner.members().stream().noneMatch(member -> member.is(Statement.Kind.DEF, Statement.Kind.CLASS))
                : removed.size() == owner.members().size();
        for (Definition member : removed) {
            Edit removal = Removals.of(member);
            boolean isLast = isBare && member.equals(removed.get(removed.size() - 1));
            edits.add(
                    isLast
                            ? new Edit(
                                    removal.span(),
                                    owner.isSingleton()
                                            ? "\n\n# Write your program here."
                                            : "\n" + indentOf(member) + "pass")
                            : removal);
        }
    }

    /** A docstring, a `pass`, imports that depend on something, or a guard that starts `main`. */
    private static boolean isHarmless(Definition statement) {
        if (!statement.is(Statement.Kind.EXPRESSION)) {
            return false;
        }
        List<Token> tokens = statement.tokens();
        String words = tokens.stream().map(Token::text).collect(joining(" "));
        return tokens.size() == 1
                || words.equals(". . .")
                || STARTER.matcher(words).matches()
                || PythonLexer.logicalLines(statement.source().text(), tokens).stream()
                        .allMatch(line -> line.get(0).text().matches("try|except|if|else|import|from|pass")
                                && !words.contains("("));
    }

    private static Edit blanked(Definition function, List<Routine> attributes) {
        Span body = function.body().orElseThrow();
        SourceText source = function.source();
        Token first = Declarations.bodyOf(function).get(0);
        boolean onItsOwnLine =
                source.lines().lineOf(first.start()) > source.lines().lineOf(body.start());
        String start = "\n" + (onItsOwnLine ? indentAt(first.start(), source) : indentOf(function) + "    ");
        String docstring = Declarations.docstringOf(function)
                .map(text -> start + text.text())
                .orElse("");
        String names = attributes.isEmpty()
                ? ""
                : start + "# Set these attributes: "
                        + attributes.stream().map(Routine::name).collect(joining(", ")) + ".";
        return new Edit(
                new Span(body.start(), endOf(function)), docstring + names + start + "raise NotImplementedError");
    }

    /** With the comments that end its body. */
    private static int endOf(Definition function) {
        SourceText source = function.source();
        int end = source.lines()
                .span(source.lines().lineOf(function.span().end()))
                .end();
        Matcher comments = Pattern.compile("(?:\\n++" + indentOf(function) + "[ \\t]++#.*+)*+")
                .matcher(source.text())
                .region(end, source.text().length());
        return comments.lookingAt() ? comments.end() : end;
    }

    private static String indentOf(Definition definition) {
        return indentAt(definition.span().start(), definition.source());
    }

    private static String indentAt(int offset, SourceText source) {
        String line = source.lines().span(source.lines().lineOf(offset)).of(source.text());
        return line.substring(0, line.length() - line.stripLeading().length());
    }
}
