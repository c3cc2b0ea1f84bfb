package marker.engine.hidden;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import marker.compiler.Span;
import marker.engine.lexing.Token;
import marker.engine.syntax.Edit;
import marker.engine.syntax.EditedText;
import marker.engine.syntax.Lines;
import marker.engine.syntax.SourceText;

/** A file with some code cut out. The comments in front of a cut, and after it on its line, go with it. */
public final class CutText {
    /** The tests after such a one take their subject from it. */
    private static final Pattern FLAT_SPEC_SUBJECT = Pattern.compile("(\"[^\"]*\")\\s+(should|must|can)\\s+\"");

    private final SourceText source;
    private final List<Token> tokens;
    private final List<Edit> edits = new ArrayList<>();

    public CutText(SourceText source, Collection<Span> cuts) {
        this.source = source;
        this.tokens = source.tokens();
        int done = 0;
        for (Span cut : cuts.stream()
                .map(cut -> source.isJava() ? withItsPunctuation(cut, cuts) : cut)
                .sorted(Comparator.comparingInt(Span::start).thenComparingInt(span -> -span.end()))
                .toList()) {
            if (cut.start() >= done) {
                edits.add(editFor(cut, done));
                done = edits.get(edits.size() - 1).span().end();
            }
        }
    }

    /** Without those of the pieces that are in this file. */
    public static CutText without(Collection<Piece> pieces, SourceText source) {
        return new CutText(
                source,
                pieces.stream()
                        .filter(piece -> piece.source().path().equals(source.path()))
                        .map(Piece::span)
                        .toList());
    }

    public String text() {
        return new EditedText(source.text(), edits).text();
    }

    /** Where the code at an offset of the original now is. */
    public int placeOf(int offset) {
        return offset
                + edits.stream()
                        .filter(edit -> edit.span().end() <= offset)
                        .mapToInt(edit -> edit.replacement().length()
                                - (edit.span().end() - edit.span().start()))
                        .sum();
    }

    /** The last variable of {@code int a, b;} takes the comma before it, or if no other stays, the whole declaration. */
    private Span withItsPunctuation(Span cut, Collection<Span> cuts) {
        List<Token> own = source.tokens(cut);
        Optional<Token> semicolon = tokens.stream()
                .filter(token -> token.start() >= cut.end())
                .findFirst()
                .filter(token -> token.is(";") && !own.get(own.size() - 1).is(","));
        if (semicolon.isEmpty()) {
            return cut;
        }
        List<Token> before = tokens.stream()
                .filter(token ->
                        token.start() < cut.start() && cuts.stream().noneMatch(other -> other.contains(token.start())))
                .toList();
        int first = before.size();
        if (first > 0 && before.get(first - 1).is(",")) {
            return new Span(before.get(first - 1).start(), cut.end());
        }
        while (first > 0 && !before.get(first - 1).text().matches("[;{}]")) {
            first--;
        }
        return first == before.size()
                ? cut
                : new Span(before.get(first).start(), semicolon.get().end());
    }

    private Edit editFor(Span cut, int earliest) {
        Lines lines = source.lines();
        int start = tokens.stream()
                .mapToInt(Token::end)
                .filter(end -> end <= cut.start())
                .max()
                .orElse(0);
        int end = afterEndMarker(cut);
        int next = tokens.stream()
                .mapToInt(Token::start)
                .filter(at -> at >= end)
                .min()
                .orElse(Integer.MAX_VALUE);
        int lineEnd = lines.span(lines.lineOf(end)).end();
        boolean remark = lineEnd < next
                && source.text().substring(end, Math.max(end, lineEnd)).strip().matches("//.*|/\\*((?!\\*/).)*\\*/");
        Matcher subject = FLAT_SPEC_SUBJECT.matcher(cut.of(source.text()));
        String indent = "\n" + " ".repeat(lines.columnOf(cut.start()));
        boolean followedOnItsLine = next < lineEnd && lines.lineOf(start) < lines.lineOf(cut.start());
        return new Edit(
                new Span(Math.max(start, earliest), remark ? lineEnd : end),
                subject.lookingAt() ? indent + "behavior of " + subject.group(1) : followedOnItsLine ? indent : "");
    }

    /** Scala 3 may close a definition with {@code end} and its name. */
    private int afterEndMarker(Span cut) {
        List<Token> next = tokens.stream()
                .filter(token -> token.start() >= cut.end())
                .limit(2)
                .toList();
        boolean marked = !source.isJava()
                && next.size() == 2
                && next.get(0).is("end")
                && next.get(1).kind() == Token.Kind.WORD
                && source.lines().columnOf(next.get(0).start())
                        == source.lines().columnOf(cut.start());
        return marked ? next.get(1).end() : cut.end();
    }
}
