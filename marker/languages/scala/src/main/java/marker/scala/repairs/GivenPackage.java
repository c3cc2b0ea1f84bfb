package marker.scala.repairs;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import marker.engine.language.Repairs;
import marker.engine.syntax.SourceText;
import marker.engine.syntax.Token;
import marker.protocol.code.Source;

/** A student's code is marked in its own package, so the given files join it there if it could not see them otherwise. */
final class GivenPackage {
    private static final Pattern CLAUSE = Pattern.compile("(?mU)^package ++([\\w.]++) *+;?$");

    private GivenPackage() {}

    static List<SourceText> fitted(List<SourceText> sources, Repairs.Wanted part) {
        List<String> homes = sources.stream()
                .filter(part.isGiven())
                .map(GivenPackage::packageOf)
                .distinct()
                .toList();
        if (homes.size() != 1) {
            return sources;
        }
        List<SourceText> own = sources.stream().filter(part.isGiven().negate()).toList();
        String home = homes.get(0);
        if (own.stream().anyMatch(source -> packageOf(source).equals(home)) || isNamed(home, own, part)) {
            return sources;
        }
        String theirs = packageOf(own.get(0));
        return sources.stream()
                .map(source -> part.isGiven().test(source) ? moved(source, theirs) : source)
                .toList();
    }

    private static boolean isNamed(String name, List<SourceText> own, Repairs.Wanted part) {
        String last = name.substring(name.lastIndexOf('.') + 1);
        return Stream.of(
                        own.stream().map(SourceText::text),
                        part.checks().stream(),
                        part.key().setup().stream(),
                        part.key().suite().sources().stream().map(Source::text))
                .flatMap(texts -> texts)
                .flatMap(text -> own.get(0).grammar().tokens(text).stream())
                .map(Token::name)
                .anyMatch(last::equals);
    }

    /** No line changes its number. */
    private static SourceText moved(SourceText source, String to) {
        String rest = CLAUSE.matcher(source.text()).replaceAll("");
        return source.withText(to.isEmpty() ? rest : "package " + to + "; " + rest);
    }

    private static String packageOf(SourceText source) {
        return String.join(
                ".",
                CLAUSE.matcher(source.withoutComments())
                        .results()
                        .map(clause -> clause.group(1))
                        .toList());
    }
}
