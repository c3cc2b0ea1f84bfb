package marker.scala.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import marker.engine.language.Compiler;
import marker.engine.syntax.Brackets;
import marker.engine.syntax.Damage;
import marker.engine.syntax.Edit;
import marker.engine.syntax.EditedText;
import marker.engine.syntax.Flaw;
import marker.engine.syntax.SourceText;
import marker.engine.syntax.Token;
import marker.protocol.code.Problem;
import marker.protocol.code.Span;
import marker.protocol.code.Syntax;

/**
 * Finds the statements that stop a file from parsing. The {@link Indentation} suggests where each statement ends, and the
 * compiler's parser says whether it is sound. No statement's own code is ever mended.
 */
final class ScalaRecovery {
    private static final int MAX_PARSES = 3_000;
    private static final int MAX_ENDS_TRIED = 8;
    private static final int MAX_NESTING = 20;
    private static final String OPENING = "object Statement {\n";

    private final Compiler compiler;
    private final Conflicts conflicts;
    private final boolean openAll;
    private final String text;
    private final Indentation layout;
    private final List<Edit> edits = new ArrayList<>();
    private final List<Damage> damage = new ArrayList<>();
    private final List<Span> sound = new ArrayList<>();
    private final List<Flaw> flaws = new ArrayList<>();
    private int parses;

    /** If some functions are {@code swallowed} by others, even an object that parses is read member by member. */
    ScalaRecovery(
            SourceText source, Conflicts conflicts, Compiler compiler, Set<String> wantedNames, Set<String> swallowed) {
        this.openAll = !swallowed.isEmpty();
        this.compiler = compiler;
        this.conflicts = conflicts;
        conflicts.noise().forEach(span -> edits.add(Edit.blank(span, source.text())));
        for (Span comment : ScalaLexer.unclosedComments(source.text())) {
            edits.add(Edit.blank(comment, source.text()));
            flaws.add(new Flaw(
                    comment.start(),
                    "This comment is never closed (a `/*` inside a comment opens another)",
                    "the marker ended it where it seems to end"));
        }
        this.text = new EditedText(source.text(), edits).text();
        this.layout = new Indentation(text, wantedNames, swallowed);
        readBody(layout.all(), 0);
        conflicts.noise().stream()
                .findFirst()
                .filter(marker -> damage.stream()
                        .allMatch(damaged -> conflicts.touching(damaged.span()).isEmpty()))
                .ifPresent(marker -> flaws.add(new Flaw(
                        marker.start(),
                        "A merge conflict is left in the file",
                        "no function depends on which side is kept")));
    }

    /** What the file needs besides: conflict markers and open comments blanked, and its objects closed. */
    List<Edit> edits() {
        return edits;
    }

    List<Damage> damage() {
        return damage;
    }

    List<Flaw> flaws() {
        return flaws;
    }

    /** A statement can be sound alone and not in its place, as when it is wrongly indented. False if none is there. */
    boolean blame(int offset, String message) {
        Optional<Span> culprit =
                sound.stream().filter(span -> span.start() <= offset).reduce((earlier, later) -> later);
        culprit.ifPresent(span -> {
            sound.remove(span);
            damage.add(new Damage(span, Math.min(offset, span.end()), "has a syntax error", message));
        });
        return culprit.isPresent();
    }

    /** Returns whether the body's closer is its own, and not its last statement's. */
    private boolean readBody(Indentation.Body body, int nesting) {
        Indentation.Body rest = body;
        while (!layout.isEnd(rest.from(), rest) && parses < MAX_PARSES) {
            int end = soundEnd(rest);
            boolean early = end > 0
                    && nesting == 0
                    && layout.line(rest.from()).startsObject()
                    && (openAll || layout.closesEarly(rest, end));
            Indentation.Body withCloser = new Indentation.Body(rest.from(), rest.to(), -1);
            if (end < 0 && layout.mayOwnCloser(rest) && soundEnd(withCloser) == rest.to()) {
                sound.add(layout.span(withCloser, rest.to()));
                return false;
            }
            int after = (end < 0 || early) && nesting < MAX_NESTING ? readContainer(rest, nesting) : -1;
            if (after < 0 && end > 0) {
                sound.add(layout.span(rest, end));
                after = end;
            } else if (after < 0) {
                after = layout.damagedEnd(rest);
                damage.add(describe(rest, after));
            }
            rest = rest.from(after);
        }
        return true;
    }

    /** The line after the body's first statement, or -1 if no likely end makes it sound. */
    private int soundEnd(Indentation.Body body) {
        ScalaHeader header = layout.line(body.from()).header();
        if (header.keyword().equals("package") && header.templateOpener().isEmpty()) {
            return body.from() + 1;
        }
        List<Integer> ends = layout.likelyEnds(body, MAX_ENDS_TRIED);
        // Code that a conflict may go on with is not whole, whatever the parser says of the start.
        boolean goesOn = !layout.line(body.from()).startsContainer()
                && conflictIn(body, layout.damagedEnd(body)).isPresent();
        for (int end : goesOn
                ? ends.stream()
                        .limit(1)
                        .filter(first -> layout.isEnd(first, body)
                                || layout.line(first).indent()
                                        <= layout.line(body.from()).indent())
                        .toList()
                : ends) {
            if (conflictIn(body, end).isEmpty()
                    && problemIn(layout.span(body, end)).isEmpty()) {
                return end;
            }
        }
        return -1;
    }

    /** Reads an object, class or extension member by member. Returns the line after it, or -1 if none starts here. */
    private int readContainer(Indentation.Body body, int nesting) {
        CodeLine head = layout.line(body.from());
        boolean extension = head.header().keyword().equals("extension");
        boolean braceBelow = !layout.isEnd(body.from() + 1, body)
                && head.header().templateOpener().isEmpty()
                && layout.line(body.from() + 1).first().is("{");
        int members = body.from() + (braceBelow ? 2 : 1);
        Token opener = layout.line(members - 1).last();
        boolean opens = braceBelow
                ? opener.is("{")
                : head.header().templateOpener().equals(Optional.of(opener))
                        || (extension && opener.is(")") && head.functionName().isEmpty());
        if (!(head.startsContainer() || extension) || head.header().keyword().equals("enum") || !opens) {
            return -1;
        }
        boolean lenient = nesting == 0
                && (head.startsObject() || head.header().keyword().equals("package"))
                && (opener.is("{") || layout.isFlat(body, members));
        int end = layout.containerEnd(body, members, lenient);
        if (!opener.is("{") && !lenient) {
            readBody(new Indentation.Body(members, end, body.closer()), nesting + 1);
            return end == members
                    ? -1
                    : !layout.isEnd(end, body) && layout.line(end).first().is("end") ? end + 1 : end;
        }
        Optional<Indentation.Body> braced =
                opener.is("{") ? layout.bracedMembers(body, members, end) : Optional.empty();
        Indentation.Body inside = braced.orElse(new Indentation.Body(members, end, body.closer()));
        if (!readBody(inside, nesting + 1) || braced.isEmpty()) {
            edits.add(new Edit(new Span(opener.start(), opener.end()), "{"));
            edits.add(Edit.insert(layout.span(body, inside.to()).end(), "\n}"));
            flaws.add(
                    opener.is("{")
                            ? new Flaw(
                                    opener.start(),
                                    "This `{` is never closed",
                                    "the marker closed it after the last definition")
                            : new Flaw(
                                    opener.start(),
                                    "The object's members are not indented",
                                    "they were still marked as its members"));
        }
        return inside.to();
    }

    private Damage describe(Indentation.Body body, int end) {
        Span span = layout.span(body, end);
        OptionalInt conflict = conflictIn(body, end);
        if (conflict.isPresent()) {
            return new Damage(span, conflict.getAsInt(), "holds an unresolved merge conflict", "");
        }
        Optional<Problem> problem = problemIn(span);
        String detail = problem.map(Problem::message).orElse("");
        int offset = Math.max(
                span.start(), Math.min(span.end(), problem.map(Problem::offset).orElse(span.start())));
        // An unclosed string swallows brackets, which are then not the cause.
        return Brackets.firstUnpaired(ScalaLexer.tokens(text, span))
                .filter(bracket -> !detail.contains("unclosed"))
                .map(bracket -> new Damage(
                        span,
                        bracket.start(),
                        "has a `" + bracket.text() + "` "
                                + (bracket.nesting() > 0 ? "that is never closed" : "too many"),
                        detail))
                .orElseGet(() -> new Damage(span, offset, "has a syntax error", detail));
    }

    /** An import is no answer, so it may stay whichever side it is on. */
    private OptionalInt conflictIn(Indentation.Body body, int end) {
        return layout.line(body.from()).header().keyword().equals("import")
                ? OptionalInt.empty()
                : conflicts.touching(layout.span(body, end));
    }

    private Optional<Problem> problemIn(Span span) {
        parses++;
        int lineStart = text.lastIndexOf('\n', span.start()) + 1;
        String indent =
                text.substring(lineStart, span.start()).isBlank() ? text.substring(lineStart, span.start()) : "";
        Syntax syntax = compiler.parse(OPENING + indent + span.of(text) + "\n}");
        return syntax.problems().stream()
                .findFirst()
                .map(problem -> new Problem(
                        "", problem.offset() - OPENING.length() - indent.length() + span.start(), problem.message()));
    }
}
