package marker.engine.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import marker.compiler.Span;

/** The merge conflicts that git left in a text. */
record Conflicts(List<Span> markerLines, List<Span> regions) {
    private static final Set<String> MARKERS = Set.of("<<<<<<<", "|||||||", "=======", ">>>>>>>");

    static Conflicts in(SourceText source) {
        List<Span> markerLines = new ArrayList<>();
        List<Span> regions = new ArrayList<>();
        int opened = -1;
        for (Token token : Lexer.tokens(source.text())) {
            Span line = MARKERS.contains(token.text())
                    ? source.lines().span(source.lines().lineOf(token.start()))
                    : Span.NONE;
            if (line.exists()
                    && source.text().substring(line.start(), token.start()).isBlank()) {
                markerLines.add(line);
                if (token.is(">>>>>>>") && opened >= 0) {
                    regions.add(new Span(opened, line.end()));
                    opened = -1;
                } else if (token.is("<<<<<<<") && opened < 0) {
                    opened = line.start();
                } else if (opened < 0) {
                    regions.add(line);
                }
            }
        }
        if (opened >= 0) {
            int start = opened;
            markerLines.stream().filter(line -> line.start() >= start).forEach(regions::add);
        }
        return new Conflicts(markerLines, regions);
    }

    /** Where the first conflict that touches the span starts. */
    OptionalInt touching(Span span) {
        return regions.stream()
                .filter(region -> region.start() < span.end() && span.start() < region.end())
                .mapToInt(Span::start)
                .findFirst();
    }
}
