package marker.scala.suites;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import marker.engine.syntax.Definition;
import marker.engine.syntax.SourceText;
import marker.engine.syntax.Token;
import marker.jvm.trimming.JvmTrimming;
import marker.jvm.trimming.Outliner;
import marker.protocol.code.Span;

/** Cuts pieces out of Scala. */
public final class ScalaTrimming extends JvmTrimming {
    /** The tests after such a one take their subject from it. */
    private static final Pattern FLAT_SPEC_SUBJECT = Pattern.compile("(\"[^\"]*\")\\s+(should|must|can)\\s+\"");

    @Override
    protected Outliner outlinerOf(List<Definition> all, Grain grain) {
        return new ScalaOutliner(all, grain);
    }

    @Override
    protected boolean isBeforeATag(Token token) {
        return token.is(",");
    }

    @Override
    public Optional<String> leftBy(String cut) {
        return Optional.of(FLAT_SPEC_SUBJECT.matcher(cut))
                .filter(Matcher::lookingAt)
                .map(subject -> "behavior of " + subject.group(1));
    }

    /** Scala 3 may close a definition with {@code end} and its name. */
    @Override
    public Span widened(Span cut, Collection<Span> all, SourceText source) {
        List<Token> next = source.tokens().stream()
                .filter(token -> token.start() >= cut.end())
                .limit(2)
                .toList();
        boolean marked = next.size() == 2
                && next.get(0).is("end")
                && next.get(1).kind() == Token.Kind.WORD
                && source.lines().columnOf(next.get(0).start())
                        == source.lines().columnOf(cut.start());
        return marked ? new Span(cut.start(), next.get(1).end()) : cut;
    }
}
