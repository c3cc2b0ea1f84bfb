package marker.jvm.suites;

import static java.util.stream.Collectors.toSet;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import marker.common.Graphs;
import marker.engine.language.Suites;
import marker.engine.syntax.Definition;
import marker.engine.syntax.SourceFile;
import marker.engine.syntax.Token;
import marker.protocol.code.Statement;
import marker.protocol.wire.TestEvent;

/** Finds where in a course's files each test is written. */
record TestSites(List<SourceFile> files, TestSyntax syntax) {
    private static final Pattern TEST_ANNOTATION = Pattern.compile("@[\\w.]*(Test|TestFactory|TestTemplate)\\b");

    /** In its own class if it is there, or else in the first class that it may be inherited from. */
    Suites.Site siteOf(TestEvent.Started test, Definition topLevel) {
        Definition own = files.stream()
                .flatMap(file -> file.root().all())
                .filter(type -> type.is(Statement.Kind.CLASS)
                        && type.fullName().equals(test.className().replace('$', '.')))
                .findFirst()
                .orElse(topLevel);
        Set<Definition> family = Graphs.reachable(List.of(own), type -> {
            Set<String> named = type.tokens().stream()
                    .takeWhile(token -> type.members().isEmpty()
                            || token.start() < type.members().get(0).span().start())
                    .map(Token::name)
                    .collect(toSet());
            return files.stream()
                    .flatMap(file -> file.root().all())
                    .filter(other -> other.is(Statement.Kind.CLASS) && named.contains(other.name()))
                    .toList();
        });
        for (Definition type : family) {
            Optional<Suites.Site> site = type.members().stream()
                    .filter(member ->
                            member.is(Statement.Kind.DEF) && member.name().equals(test.method()))
                    // By default a test's factory has the test's own name.
                    .min(Comparator.comparing(
                            method -> !TEST_ANNOTATION.matcher(method.text()).find()))
                    .map(method -> new Suites.Site(numberOf(type), method.span().start(), Optional.of(method.span())))
                    .or(() -> namedBlock(type, test.method()));
            if (site.isPresent()) {
                return site.get();
            }
        }
        return new Suites.Site(numberOf(own), own.span().start(), Optional.empty());
    }

    int numberOf(Definition definition) {
        return IntStream.range(0, files.size())
                .filter(i -> files.get(i).source().equals(definition.source()))
                .findFirst()
                .orElseThrow();
    }

    private Optional<Suites.Site> namedBlock(Definition type, String name) {
        return syntax.literalsNaming(name, type)
                .flatMap(token -> syntax
                        .blockAround(type, token.start())
                        .filter(block -> !block.body().contains(token.start()))
                        .map(block -> new Suites.Site(numberOf(type), token.start(), Optional.of(block.whole())))
                        .stream())
                .findFirst();
    }
}
