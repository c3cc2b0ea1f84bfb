package marker.java.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import marker.engine.language.Compiler;
import marker.engine.syntax.Damage;
import marker.engine.syntax.Edit;
import marker.engine.syntax.EditedText;
import marker.engine.syntax.Flaw;
import marker.engine.syntax.SourceText;
import marker.engine.syntax.Token;
import marker.protocol.code.Problem;
import marker.protocol.code.Span;
import marker.protocol.code.Statement;

/**
 * Finds the declarations of a Java file that do not parse. Brackets and indentation suggest where each one ends, and
 * the compiler's parser judges it by itself.
 */
final class JavaRecovery {
    private static final int MAX_HEADER_TOKENS = 200;
    private static final int MAX_NESTING = 20;
    private static final Pattern CONFLICT_MARKER = Pattern.compile("(?m)^(<{7}|\\|{7}|={7}|>{7})( .*)?$");

    private final SourceText source;
    private final Compiler compiler;
    private final List<Token> tokens;
    private final String readable;
    private final List<Damage> damage = new ArrayList<>();
    private final List<Edit> edits = new ArrayList<>();
    private final List<Flaw> flaws = new ArrayList<>();
    private final List<Span> conflicts = new ArrayList<>();

    /** Whether its members start at the margin although its code is indented. */
    private final boolean isIndentedCompactFile;

    JavaRecovery(SourceText source, Compiler compiler, Optional<CompactFile> compact) {
        this.isIndentedCompactFile =
                compact.isPresent() && source.text().lines().anyMatch(line -> line.matches("[ \\t]+\\w.*"));
        this.source = source;
        this.compiler = compiler;
        List<Span> markers = findConflicts();
        this.tokens = source.tokens().stream()
                .filter(token -> markers.stream().noneMatch(marker -> marker.contains(token.start())))
                .toList();
        markers.forEach(marker -> edits.add(Edit.blank(marker, source.text())));
        blankUnreadableComments();
        this.readable = new EditedText(source.text(), edits).text();
        int members = compact.map(file -> (int) tokens.stream()
                        .filter(token -> token.start() < file.start())
                        .count())
                .orElse(tokens.size());
        readMembers(0, members, List.of());
        compact.ifPresent(file -> readMembers(members, tokens.size(), List.of(file.opening())));
    }

    List<Damage> damage() {
        return damage;
    }

    /** What the file needs besides having its damage taken out. */
    List<Edit> edits() {
        return edits;
    }

    List<Flaw> flaws() {
        return flaws;
    }

    /** {@code around} holds the headers of the classes round these tokens, each with its brace. */
    private void readMembers(int from, int to, List<String> around) {
        for (int start = from; start < to; ) {
            JavaHeader header = headerAt(start, to);
            boolean isType = header.kind() == Statement.Kind.CLASS;
            int end = JavaMembers.endOf(tokens.subList(0, to), start);
            // A class that a stray brace closes early parses, and leaves its other members outside.
            boolean whole = !isType || !around.isEmpty() || end == to || startsAType(end, to);
            Optional<Problem> problem = problemIn(start, end, around, start == from);
            if (problem.isPresent() || !whole) {
                end = isType && whole && end < to && !runsOn(start, end)
                        ? end
                        : nextDeclaration(start, to, isType && around.isEmpty());
                problem = problemIn(start, end, around, start == from);
                if (problem.isPresent() && !(isType && readClass(start, end, header, around))) {
                    leaveOut(start, end, problem.get());
                }
            }
            start = end;
        }
    }

    private boolean readClass(int start, int end, JavaHeader header, List<String> around) {
        int opener = start + header.opener();
        if (opener >= end || around.size() >= MAX_NESTING || !tokens.get(opener).is("{")) {
            return false;
        }
        List<String> inside = new ArrayList<>(around);
        inside.add(spanOf(start, opener + 1).of(source.text()));
        if (!compiler.parse(String.join(";", inside) + "}".repeat(inside.size()))
                .parses()) {
            return false;
        }
        Token last = tokens.get(end - 1);
        boolean closed = last.is("}")
                && end - 1 > opener
                && (columnOf(end - 1) <= columnOf(start) || !lastMemberNeeds(opener, end));
        readMembers(opener + 1, closed ? end - 1 : end, inside);
        if (!closed) {
            edits.add(Edit.insert(last.end(), " }"));
            flaws.add(
                    new Flaw(last.start(), "`" + header.name().orElse("") + "` has no closing brace", "one was added"));
        }
        return true;
    }

    /** Whether the braces of a class's body are in balance only with its last token. */
    private boolean lastMemberNeeds(int opener, int end) {
        return tokens.subList(opener + 1, end).stream()
                        .mapToInt(token -> token.is("{") ? 1 : token.is("}") ? -1 : 0)
                        .sum()
                >= 0;
    }

    private void leaveOut(int start, int end, Problem problem) {
        Span span = spanOf(start, end);
        boolean conflict = conflictIn(span).isPresent();
        damage.add(new Damage(
                span,
                Math.max(span.start(), Math.min(span.end() - 1, problem.offset())),
                conflict ? "holds an unresolved merge conflict" : "has a syntax error",
                conflict ? "" : problem.message()));
    }

    /** An enum's constants come first; before any other member stands the semicolon that ends them. */
    private Optional<Problem> problemIn(int start, int end, List<String> around, boolean isFirst) {
        String opening = String.join(";", around) + (isFirst || around.isEmpty() ? "\n" : ";\n");
        Span span = spanOf(start, end);
        if (conflictIn(span).isPresent()) {
            return conflictIn(span).map(conflict -> new Problem("", conflict.start(), ""));
        }
        String code = span.of(readable);
        return compiler.parse(opening + code + "\n" + "}".repeat(around.size())).problems().stream()
                .findFirst()
                .map(problem -> new Problem("", span.start() + problem.offset() - opening.length(), problem.message()));
    }

    /** Gives the lines that git wrote. Neither side of a conflict is chosen, so all that lies between them is damaged. */
    private List<Span> findConflicts() {
        List<Span> markers = CONFLICT_MARKER
                .matcher(source.text())
                .results()
                .map(marker -> new Span(marker.start(), marker.end()))
                .toList();
        for (int i = 1; i < markers.size(); i++) {
            if (!source.text().startsWith(">", markers.get(i - 1).start())
                    && !source.text().startsWith("<", markers.get(i).start())) {
                conflicts.add(markers.get(i - 1).gapTo(markers.get(i)));
            }
        }
        return markers;
    }

    private Optional<Span> conflictIn(Span span) {
        return conflicts.stream()
                .filter(side -> side.start() < span.end() && span.start() < side.end())
                .findFirst();
    }

    /** Whether a nested class's braces run on over a declaration that its indentation puts outside it. */
    private boolean runsOn(int start, int end) {
        return columnOf(start) > 0 && nextDeclaration(start, end, false) < end;
    }

    /** The next line that starts a declaration, and is indented no further than this one. */
    private int nextDeclaration(int start, int to, boolean typesOnly) {
        for (int index = start + 1; index < to; index++) {
            if (startsItsLine(index) && columnOf(index) <= columnOf(start) && !isOnlyAPrefix(start, index)) {
                JavaHeader header = headerAt(index, to);
                Statement.Kind kind = header.kind();
                boolean indented = columnOf(start) > 0 || isIndentedCompactFile;
                boolean member = kind == Statement.Kind.DEF
                        || (kind == Statement.Kind.VAL && (indented || header.hasModifiers()));
                if (kind == Statement.Kind.CLASS || kind == Statement.Kind.IMPORT || (member && !typesOnly)) {
                    return index;
                }
            }
        }
        return to;
    }

    /** Annotations and modifiers may stand on lines of their own. */
    private boolean isOnlyAPrefix(int start, int end) {
        return new JavaHeader(source.text(), tokens.subList(start, Math.min(end, start + MAX_HEADER_TOKENS)))
                .isOnlyModifiers();
    }

    private boolean startsAType(int index, int to) {
        return tokens.get(index).is(";") || headerAt(index, to).kind() == Statement.Kind.CLASS;
    }

    /** Java reads a backslash and a u as an escape even in a comment, where a Windows path may put one. */
    private void blankUnreadableComments() {
        int from = 0;
        for (int index = 0; index <= tokens.size(); index++) {
            Span gap = new Span(
                    from,
                    index < tokens.size()
                            ? tokens.get(index).start()
                            : source.text().length());
            if (gap.of(source.text()).contains("\\u")
                    && !compiler.parse(gap.of(source.text())).parses()) {
                edits.add(Edit.blank(gap, source.text()));
                flaws.add(new Flaw(
                        source.text().indexOf("\\u", from),
                        "A comment holds a `\\u` that is no Unicode escape",
                        "it was ignored"));
            }
            from = index < tokens.size() ? tokens.get(index).end() : from;
        }
    }

    private JavaHeader headerAt(int start, int to) {
        return new JavaHeader(source.text(), tokens.subList(start, Math.min(to, start + MAX_HEADER_TOKENS)));
    }

    private boolean startsItsLine(int index) {
        return index == 0
                || source.lines().lineOf(tokens.get(index - 1).end() - 1)
                        < source.lines().lineOf(tokens.get(index).start());
    }

    /** The indentation of the token's line, with a tab as four spaces. */
    private int columnOf(int index) {
        String line = source.lines()
                .span(source.lines().lineOf(tokens.get(index).start()))
                .of(source.text());
        return line.substring(0, line.length() - line.stripLeading().length())
                .replace("\t", "    ")
                .length();
    }

    private Span spanOf(int start, int end) {
        return new Span(tokens.get(start).start(), tokens.get(end - 1).end());
    }
}
