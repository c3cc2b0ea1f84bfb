package marker.engine.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import marker.compiler.Problem;
import marker.compiler.Span;
import marker.compiler.Syntax;
import marker.engine.toolchain.Compiler;

/**
 * Finds the statements that stop a file from parsing. The layout suggests where each statement ends, and the
 * compiler's parser says whether it is sound. No statement's own text is ever mended.
 */
final class Recovery {
    private static final int MAX_PARSES = 3_000;
    private static final int MAX_ENDS_TRIED = 8;
    private static final int MAX_NESTING = 20;
    private static final String OPENING = "object Statement {\n";

    private final Compiler compiler;
    private final Set<String> wantedNames;
    private final Conflicts conflicts;
    private final String text;
    private final List<CodeLine> lines;
    private final List<Edit> edits = new ArrayList<>();
    private final List<Damage> damage = new ArrayList<>();
    private final List<Span> sound = new ArrayList<>();
    private final List<Integer> unclosed = new ArrayList<>();
    private int parses;

    Recovery(SourceText source, Conflicts conflicts, Compiler compiler, Set<String> wantedNames) {
        this.compiler = compiler;
        this.wantedNames = wantedNames;
        this.conflicts = conflicts;
        conflicts.markerLines().forEach(line -> edits.add(Edit.blank(line)));
        this.text = new EditedText(source.text(), edits).text();
        this.lines = CodeLine.of(text);
        readBody(0, lines.size(), -1, 0);
    }

    /** What the file needs besides: markers blanked, and the closing braces of its objects. */
    List<Edit> edits() {
        return edits;
    }

    List<Damage> damage() {
        return damage;
    }

    /** Where the objects that were never closed start. */
    List<Integer> unclosed() {
        return unclosed;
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

    /**
     * Reads lines as a body's statements. {@code closer} is the offset of the brace that seems to close the body.
     * Returns whether it does, and does not belong to the last statement.
     */
    private boolean readBody(int from, int to, int closer, int nesting) {
        int line = from;
        while (line < to && lines.get(line).first().start() != closer && parses < MAX_PARSES) {
            int end = soundEnd(line, to, closer);
            if (end > 0) {
                sound.add(span(line, end, closer));
                line = end;
            } else if (closer >= 0 && ownsCloser(line, to, closer)) {
                sound.add(span(line, to, -1));
                return false;
            } else {
                int after = nesting < MAX_NESTING ? readContainer(line, to, closer, nesting) : -1;
                line = after > 0 ? after : readDamaged(line, to, closer);
            }
        }
        return true;
    }

    /** The line after the shortest sound statement that starts at {@code from}, or -1. */
    private int soundEnd(int from, int to, int closer) {
        CodeLine first = lines.get(from);
        if (first.header().keyword().equals("package")
                && first.header().templateOpener().isEmpty()) {
            return from + 1;
        }
        int depth = 0;
        int tried = 0;
        for (int end = from + 1; end <= to && tried < MAX_ENDS_TRIED; end++) {
            CodeLine last = lines.get(end - 1);
            depth += last.tokens().stream()
                    .filter(token -> token.start() != closer)
                    .mapToInt(Token::nesting)
                    .sum();
            if (depth < 0) {
                break;
            }
            if (depth == 0 && (end == to || endsStatement(first, end, closer))) {
                tried++;
                Span span = span(from, end, closer);
                if (conflictIn(from, end, closer).isEmpty() && problemIn(span).isEmpty()) {
                    return end;
                }
            }
        }
        return -1;
    }

    private boolean endsStatement(CodeLine first, int next, int closer) {
        CodeLine line = lines.get(next);
        boolean strayCloser = line.first().is("}") && line.indent() <= first.indent();
        boolean objectEnd = line.first().is("end") && line.indent() < first.indent();
        return line.first().start() == closer
                || strayCloser
                || objectEnd
                || startsWantedFunction(next)
                || (line.indent() <= first.indent()
                        && line.mayStartStatement()
                        && !lines.get(next - 1).header().isOnlyAnnotations());
    }

    /** Only where the layout does not give the brace to the object. */
    private boolean ownsCloser(int from, int to, int closer) {
        CodeLine last = lines.get(to - 1);
        boolean layoutAllows = last.first().start() != closer
                || last.indent() >= lines.get(from).indent();
        return layoutAllows && soundEnd(from, to, -1) == to;
    }

    /** Reads an object or class member by member. Returns the line after it, or -1 if none starts here. */
    private int readContainer(int from, int to, int outerCloser, int nesting) {
        CodeLine head = lines.get(from);
        boolean braceBelow = from + 1 < to
                && head.header().templateOpener().isEmpty()
                && lines.get(from + 1).first().is("{");
        int bodyStart = braceBelow ? from + 2 : from + 1;
        Token opener = braceBelow
                ? lines.get(from + 1).first()
                : head.header().templateOpener().orElse(null);
        if (!head.startsContainer()
                || head.header().keyword().equals("enum")
                || opener == null
                || !opener.equals(lines.get(bodyStart - 1).last())) {
            return -1;
        }
        int end = containerEnd(
                from,
                bodyStart,
                to,
                outerCloser,
                nesting == 0 && opener.is("{") && !head.header().keyword().equals("class"));
        if (opener.is(":")) {
            readBody(bodyStart, end, outerCloser, nesting + 1);
            return end < to && lines.get(end).first().is("end") ? end + 1 : end;
        }
        int closing = closingLine(head, bodyStart, end, outerCloser);
        int closer = closing < 0
                ? outerCloser
                : closing == end - 1 && lines.get(closing).last().is("}")
                        ? lines.get(closing).last().start()
                        : lines.get(closing).first().start();
        int after = closing < 0 ? end : closing + 1;
        if (!readBody(bodyStart, after, closer, nesting + 1) || closing < 0) {
            edits.add(Edit.insert(span(from, after, outerCloser).end(), "\n}"));
            unclosed.add(opener.start());
        }
        return after;
    }

    /** Students often leave a top-level object's members unindented, so there indentation cannot end it. */
    private int containerEnd(int from, int bodyStart, int to, int outerCloser, boolean lenient) {
        int indent = lines.get(from).indent();
        boolean flat = bodyStart < to && lines.get(bodyStart).indent() <= indent;
        for (int line = bodyStart; line < to; line++) {
            CodeLine next = lines.get(line);
            CodeLine previous = lines.get(line - 1);
            boolean closedAbove = previous.first().is("}") && previous.indent() <= indent;
            boolean sibling = lenient
                    ? !flat && closedAbove && next.startsContainer()
                    : !next.first().is("}");
            if (next.first().start() == outerCloser || (next.indent() <= indent && sibling)) {
                return line;
            }
        }
        return to;
    }

    private int closingLine(CodeLine head, int bodyStart, int end, int outerCloser) {
        boolean flat = bodyStart < end && lines.get(bodyStart).indent() <= head.indent();
        for (int line = end - 1; line >= bodyStart; line--) {
            CodeLine candidate = lines.get(line);
            if (candidate.first().is("}")
                    && candidate.indent() <= head.indent()
                    && candidate.first().start() != outerCloser) {
                return flat && lines.subList(line + 1, end).stream().anyMatch(below -> isWantedFunction(below))
                        ? lastIfCloser(bodyStart, end, outerCloser)
                        : line;
            }
        }
        return lastIfCloser(bodyStart, end, outerCloser);
    }

    private int lastIfCloser(int bodyStart, int end, int outerCloser) {
        Token last = lines.get(end - 1).last();
        return end > bodyStart && last.is("}") && last.start() != outerCloser ? end - 1 : -1;
    }

    /** A damaged statement runs to the next definition beside it. */
    private int readDamaged(int from, int to, int closer) {
        CodeLine first = lines.get(from);
        int depth = first.nesting();
        boolean indentedBody = false;
        int end = from + 1;
        for (; end < to && lines.get(end).first().start() != closer; end++) {
            CodeLine line = lines.get(end);
            boolean beside = line.indent() <= first.indent()
                    && line.startsDefinition()
                    && (!line.startsValue() || depth <= 0 || indentedBody);
            if ((beside || startsWantedFunction(end))
                    && !lines.get(end - 1).header().isOnlyAnnotations()) {
                break;
            }
            depth += line.nesting();
            indentedBody |= line.indent() > first.indent();
        }
        damage.add(describe(span(from, end, closer), conflictIn(from, end, closer)));
        return end;
    }

    private Damage describe(Span span, OptionalInt conflict) {
        if (conflict.isPresent()) {
            return new Damage(span, conflict.getAsInt(), "holds an unresolved merge conflict", "");
        }
        Optional<Problem> problem = problemIn(span);
        String detail = problem.map(Problem::message).orElse("");
        int offset = Math.max(
                span.start(), Math.min(span.end(), problem.map(Problem::offset).orElse(span.start())));
        return Brackets.firstUnpaired(Lexer.tokens(text, span))
                .map(bracket -> new Damage(
                        span,
                        bracket.start(),
                        "has a `" + bracket.text() + "` "
                                + (bracket.nesting() > 0 ? "that is never closed" : "too many"),
                        detail))
                .orElseGet(() -> new Damage(span, offset, "has a syntax error", detail));
    }

    /** An import is no answer, so it may stay whichever side it is on. */
    private OptionalInt conflictIn(int from, int end, int closer) {
        return lines.get(from).header().keyword().equals("import")
                ? OptionalInt.empty()
                : conflicts.touching(span(from, end, closer));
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

    /** A function that the scheme names is a member however it is indented, unless it also stands further left. */
    private boolean startsWantedFunction(int index) {
        CodeLine line = lines.get(index);
        return isWantedFunction(line)
                && !lines.get(index - 1).header().isOnlyAnnotations()
                && lines.stream()
                        .noneMatch(other -> other.indent() < line.indent()
                                && isWantedFunction(other)
                                && nameOf(other).equals(nameOf(line)));
    }

    private boolean isWantedFunction(CodeLine line) {
        return line.header().keyword().equals("def") && wantedNames.contains(nameOf(line));
    }

    private static String nameOf(CodeLine line) {
        return line.header().name().map(Token::name).orElse("");
    }

    /** Those lines' tokens, less the closer. */
    private Span span(int from, int to, int closer) {
        int end = lines.get(to - 1).last().end();
        int start = lines.get(from).first().start();
        return new Span(start, closer > start && closer < end ? closer : end);
    }
}
