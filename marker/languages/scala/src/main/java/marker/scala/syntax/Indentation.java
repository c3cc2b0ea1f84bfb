package marker.scala.syntax;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import marker.engine.syntax.Lines;
import marker.engine.syntax.Token;
import marker.protocol.code.Span;

/** Where a file's statements and bodies seem to end, judged by indentation and brackets alone. Lines go by their index. */
final class Indentation {
    /**
     * Some lines that hold statements.
     *
     * @param closer the offset of the brace that seems to close them, or -1
     */
    record Body(int from, int to, int closer) {
        Body from(int line) {
            return new Body(line, to, closer);
        }
    }

    private static final Set<String> CHAINED = Set.of(".", "else", "match", "catch", "finally", "yield");

    private final List<CodeLine> lines;
    private final Lines numbers;
    private final Set<String> swallowed;
    private final Map<String, List<Integer>> indentsOfWanted = new HashMap<>();

    /** The {@code swallowed} functions are members wherever they stand. */
    Indentation(String text, Set<String> wantedNames, Set<String> swallowed) {
        this.swallowed = swallowed;
        lines = CodeLine.of(text);
        numbers = new Lines(text);
        lines.stream()
                .filter(line -> wantedNames.contains(line.functionName()))
                .forEach(line -> indentsOfWanted
                        .computeIfAbsent(line.functionName(), name -> new ArrayList<>())
                        .add(line.indent()));
    }

    Body all() {
        return new Body(0, lines.size(), -1);
    }

    CodeLine line(int index) {
        return lines.get(index);
    }

    boolean isEnd(int line, Body body) {
        return line >= body.to() || lines.get(line).first().start() == body.closer();
    }

    /** From a body's first line to just before {@code end}, less the closer. */
    Span span(Body body, int end) {
        int start = lines.get(body.from()).first().start();
        int last = lines.get(end - 1).last().end();
        return new Span(start, body.closer() > start && body.closer() < last ? body.closer() : last);
    }

    /** The lines before which the body's first statement could end: the usual ones first, then those before junk. */
    List<Integer> likelyEnds(Body body, int most) {
        CodeLine first = lines.get(body.from());
        List<Integer> usual = new ArrayList<>();
        List<Integer> beforeJunk = new ArrayList<>();
        int depth = 0;
        for (int end = body.from() + 1; end <= body.to() && depth >= 0 && usual.size() < most; end++) {
            depth += lines.get(end - 1).tokens().stream()
                    .filter(token -> token.start() != body.closer())
                    .mapToInt(Token::nesting)
                    .sum();
            if (depth == 0 && (isEnd(end, body) || startsAnother(end, first))) {
                usual.add(end);
            } else if (depth == 0
                    && beforeJunk.size() < most
                    && first.startsDefinition()
                    && looksFinished(body.from(), end)) {
                beforeJunk.add(0, end);
            }
            if (isEnd(end, body) || (!first.startsObject() && isSurelyAMember(end, first))) {
                break;
            }
        }
        usual.addAll(beforeJunk);
        return usual;
    }

    /** Whether the closer may belong to the body's last statement instead, which is the first one here. */
    boolean mayOwnCloser(Body body) {
        CodeLine first = lines.get(body.from());
        CodeLine last = lines.get(body.to() - 1);
        boolean isLast = lines.subList(body.from() + 1, body.to()).stream()
                .noneMatch(line -> line.startsDefinition() && !line.startsValue() && line.indent() <= first.indent());
        return body.closer() >= 0
                && isLast
                && (last.first().start() != body.closer() || last.indent() >= first.indent());
    }

    /** Whether a brace too many follows, before the next object and after some definition. */
    boolean closesEarly(Body body, int end) {
        int depth = 0;
        boolean definitions = false;
        for (int index = end; index < body.to() && depth >= 0; index++) {
            CodeLine line = lines.get(index);
            if (line.startsObject() && line.indent() <= lines.get(body.from()).indent()) {
                return false;
            }
            definitions |= line.startsDefinition();
            depth += line.braceNesting();
        }
        return depth < 0 && definitions;
    }

    /** A damaged statement runs to the next definition beside it, or to the next one of all after its own closing brace. */
    int damagedEnd(Body body) {
        CodeLine first = lines.get(body.from());
        int closed = afterOwnBrace(body);
        int depth = first.braceNesting();
        boolean indentedBody = false;
        int end = Math.max(closed, body.from() + 1);
        for (; !isEnd(end, body); end++) {
            CodeLine line = lines.get(end);
            boolean beside = line.indent() <= first.indent() && (!line.startsValue() || depth <= 0 || indentedBody);
            if (line.startsDefinition()
                    && (closed > 0 || beside || startsWantedFunction(end))
                    && !lines.get(end - 1).header().isOnlyAnnotations()) {
                break;
            }
            depth += line.braceNesting();
            indentedBody |= line.indent() > first.indent();
        }
        return end;
    }

    /**
     * The line after the container that starts the body, and whose members start at {@code members}. Students often
     * leave a top-level object's members unindented, so if it is {@code lenient} indentation alone does not end it.
     */
    int containerEnd(Body body, int members, boolean lenient) {
        int indent = lines.get(body.from()).indent();
        int end = members;
        for (; !isEnd(end, body); end++) {
            CodeLine next = lines.get(end);
            CodeLine previous = lines.get(end - 1);
            boolean closedAbove = previous.first().is("}") && previous.indent() <= indent;
            boolean sibling = lenient
                    ? !isFlat(body, members) && closedAbove && next.startsContainer()
                    : !next.first().is("}");
            if (next.indent() <= indent && sibling) {
                break;
            }
        }
        return end;
    }

    boolean isFlat(Body body, int members) {
        return !isEnd(members, body)
                && lines.get(members).indent() <= lines.get(body.from()).indent();
    }

    /** The members of the container that starts the body, up to its closing brace if it has one. */
    Optional<Body> bracedMembers(Body body, int members, int end) {
        for (int index = end - 1; index >= members; index--) {
            CodeLine line = lines.get(index);
            if (line.first().is("}") && line.indent() <= lines.get(body.from()).indent()) {
                boolean last =
                        index == end - 1 && line.last().is("}") && line.last().start() != body.closer();
                return Optional.of(new Body(
                        members,
                        index + 1,
                        last ? line.last().start() : line.first().start()));
            } else if (indentsOfWanted.containsKey(line.functionName())) {
                break;
            }
        }
        Token last = lines.get(end - 1).last();
        return end > members && last.is("}") && last.start() != body.closer()
                ? Optional.of(new Body(members, end, last.start()))
                : Optional.empty();
    }

    private boolean startsAnother(int index, CodeLine first) {
        CodeLine line = lines.get(index);
        boolean strayCloser = line.first().is("}") && line.indent() <= first.indent();
        boolean objectEnd = line.first().is("end") && line.indent() < first.indent();
        boolean beside = line.indent() <= first.indent() && line.mayStartStatement();
        return strayCloser
                || objectEnd
                || ((beside || startsWantedFunction(index))
                        && !lines.get(index - 1).header().isOnlyAnnotations());
    }

    /** A body in braces ends with them; one without ends at a gap, unless what follows lines up with it. */
    private boolean looksFinished(int from, int end) {
        CodeLine last = lines.get(end - 1);
        CodeLine next = lines.get(end);
        boolean gap = numbers.lineOf(next.first().start())
                > numbers.lineOf(last.last().end()) + 1;
        boolean braced =
                last.first().is("}") && last.indent() <= lines.get(from).indent();
        if (braced) {
            return gap || !CHAINED.contains(next.first().text());
        }
        if (gap && last.first().is("}") && !CHAINED.contains(next.first().text())) {
            return true;
        }
        boolean apart = end == from + 1 || next.indent() < lines.get(from + 1).indent();
        return apart && (gap || (end == from + 1 && next.mayStartStatement()));
    }

    /** The line after the brace that closes the first statement's body, or -1. */
    private int afterOwnBrace(Body body) {
        CodeLine first = lines.get(body.from());
        int depth = first.braceNesting();
        for (int index = body.from() + 1; depth > 0 && !isEnd(index, body) && !isSurelyAMember(index, first); index++) {
            CodeLine line = lines.get(index);
            depth += line.braceNesting();
            if (depth == 0 && line.first().is("}") && line.indent() <= first.indent()) {
                return index + 1;
            }
        }
        return -1;
    }

    /** The only function of a name that the scheme calls, standing no further in than {@code first}. */
    private boolean isSurelyAMember(int index, CodeLine first) {
        CodeLine line = lines.get(index);
        return indentsOfWanted.getOrDefault(line.functionName(), List.of()).size() == 1
                && (line.indent() <= first.indent() || swallowed.contains(line.functionName()))
                && !lines.get(index - 1).header().isOnlyAnnotations();
    }

    /** A function that the scheme names is a member however it is indented, unless it also stands further left. */
    private boolean startsWantedFunction(int index) {
        CodeLine line = lines.get(index);
        List<Integer> indents = indentsOfWanted.get(line.functionName());
        return indents != null && line.indent() == Collections.min(indents);
    }
}
