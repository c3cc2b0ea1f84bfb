package marker.scala.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import marker.engine.syntax.SourceText;
import marker.engine.syntax.Token;
import marker.protocol.code.Span;

/**
 * The merge conflicts that git left in a text.
 *
 * @param noise the marker lines, and the second side of a conflict whose sides hold the same code
 * @param regions where it is not known which code was meant
 */
record Conflicts(List<Span> noise, List<Span> regions) {
    private static final Set<String> MARKERS = Set.of("<<<<<<<", "|||||||", "=======", ">>>>>>>");

    static Conflicts in(SourceText source) {
        Conflicts conflicts = new Conflicts(new ArrayList<>(), new ArrayList<>());
        List<Span> open = new ArrayList<>();
        for (Token token : ScalaLexer.tokens(source.text())) {
            Span line = MARKERS.contains(token.text())
                    ? source.lines().span(source.lines().lineOf(token.start()))
                    : Span.NONE;
            if (line.exists()
                    && source.text().substring(line.start(), token.start()).isBlank()) {
                conflicts.noise.add(line);
                (open.isEmpty() && !token.is("<<<<<<<") ? conflicts.regions : open).add(line);
                if (token.is(">>>>>>>") && !open.isEmpty()) {
                    conflicts.close(open, source.text());
                    open.clear();
                }
            }
        }
        conflicts.regions.addAll(open);
        return conflicts;
    }

    /** Where the first conflict that touches the span starts. */
    OptionalInt touching(Span span) {
        return regions.stream()
                .filter(region -> region.start() < span.end() && span.start() < region.end())
                .mapToInt(Span::start)
                .findFirst();
    }

    private void close(List<Span> markers, String text) {
        Span last = markers.get(markers.size() - 1);
        Span ours = markers.get(0).gapTo(markers.get(1));
        Span theirs = markers.get(markers.size() - 2).gapTo(last);
        if (markers.size() > 2 && code(text, ours).equals(code(text, theirs))) {
            noise.add(new Span(ours.end(), last.end()));
        } else {
            regions.add(new Span(markers.get(0).start(), last.end()));
        }
    }

    private static List<String> code(String text, Span span) {
        return ScalaLexer.tokens(text, span).stream().map(Token::text).toList();
    }
}
