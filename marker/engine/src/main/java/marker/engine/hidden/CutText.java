package marker.engine.hidden;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import marker.engine.language.Piece;
import marker.engine.language.Trimming;
import marker.engine.syntax.Edit;
import marker.engine.syntax.EditedText;
import marker.engine.syntax.Lines;
import marker.engine.syntax.SourceText;
import marker.engine.syntax.Token;
import marker.protocol.code.Span;

/** A file with some code cut out. The comments in front of a cut, and after it on its line, go with it. */
public final class CutText {
    private final SourceText source;
    private final Trimming trimming;
    private final List<Token> tokens;
    private final List<Edit> edits = new ArrayList<>();

    public CutText(SourceText source, Collection<Span> cuts, Trimming trimming) {
        this.source = source;
        this.trimming = trimming;
        this.tokens = source.tokens();
        int done = 0;
        for (Span cut : cuts.stream()
                .map(cut -> trimming.widened(cut, cuts, source))
                .sorted(Comparator.comparingInt(Span::start).thenComparingInt(span -> -span.end()))
                .toList()) {
            if (cut.start() >= done) {
                edits.add(editFor(cut, done));
                done = edits.get(edits.size() - 1).span().end();
            }
        }
    }

    /** Without those of the pieces that are in this file. */
    public static CutText without(Collection<Piece> pieces, SourceText source, Trimming trimming) {
        return new CutText(
                source,
                pieces.stream()
                        .filter(piece -> piece.source().path().equals(source.path()))
                        .map(Piece::span)
                        .toList(),
                trimming);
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

    private Edit editFor(Span cut, int earliest) {
        Lines lines = source.lines();
        int start = tokens.stream()
                .mapToInt(Token::end)
                .filter(end -> end <= cut.start())
                .max()
                .orElse(0);
        int end = cut.end();
        int next = tokens.stream()
                .mapToInt(Token::start)
                .filter(at -> at >= end)
                .min()
                .orElse(Integer.MAX_VALUE);
        int lineEnd = lines.span(lines.lineOf(end)).end();
        boolean remark = lineEnd < next
                && trimming.isWholeComment(
                        source.text().substring(end, Math.max(end, lineEnd)).strip());

        String indent = "\n" + " ".repeat(lines.columnOf(cut.start()));
        boolean followedOnItsLine = next < lineEnd && lines.lineOf(start) < lines.lineOf(cut.start());
        return new Edit(
                new Span(Math.max(start, earliest), remark ? lineEnd : end),
                trimming.leftBy(cut.of(source.text()))
                        .map(code -> indent + code)
                        .orElse(followedOnItsLine ? indent : ""));
    }
}
