package marker.engine.reference;

import static java.util.stream.Collectors.toSet;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import marker.common.Graphs;
import marker.compiler.Source;
import marker.compiler.Span;
import marker.compiler.Statement;
import marker.engine.lexing.Token;
import marker.engine.syntax.Definition;
import marker.engine.syntax.SourceFile;
import marker.engine.syntax.SourceText;
import marker.engine.syntax.TestBlocks;
import marker.engine.toolchain.Compiler;
import marker.probe.wire.TestEvent;
import org.apache.commons.text.StringEscapeUtils;

/** A course's test files, parsed, with the place of each test in them. */
final class SuiteSources {
    /** Where a test is written; {@code span} is all that belongs to it alone, if that is known. */
    record Site(int source, int offset, Optional<Span> span) {}

    private static final Pattern TEST_ANNOTATION = Pattern.compile("@[\\w.]*(Test|TestFactory|TestTemplate)\\b");

    private final List<SourceFile> files;

    SuiteSources(List<Source> sources, Path folder, Compiler compiler) {
        this.files = IntStream.range(0, sources.size())
                .mapToObj(i -> Reference.readSound(
                        new SourceText(sources.get(i).name(), sources.get(i).text()),
                        i,
                        false,
                        folder,
                        "this test file",
                        compiler))
                .toList();
    }

    List<SourceFile> files() {
        return files;
    }

    /** The top-level definitions. */
    List<Definition> types() {
        return files.stream()
                .flatMap(file -> file.root().all())
                .filter(type -> !type.is(Statement.Kind.PACKAGE)
                        && !type.name().isEmpty()
                        && type.parent()
                                .filter(parent -> parent.is(Statement.Kind.PACKAGE))
                                .isPresent())
                .toList();
    }

    /** In its own class if it is there, or else in the first class that it may be inherited from. */
    Site siteOf(TestEvent.Started test, Definition topLevel) {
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
            Optional<Site> site = type.members().stream()
                    .filter(member ->
                            member.is(Statement.Kind.DEF) && member.name().equals(test.method()))
                    // By default a test's factory has the test's own name.
                    .min(Comparator.comparing(
                            method -> !TEST_ANNOTATION.matcher(method.text()).find()))
                    .map(method -> new Site(numberOf(type), method.span().start(), Optional.of(method.span())))
                    .or(() -> type.source().isJava() ? Optional.empty() : namedBlock(type, test.method()));
            if (site.isPresent()) {
                return site.get();
            }
        }
        return new Site(numberOf(own), own.span().start(), Optional.empty());
    }

    /** A Scala test's name ends in the text of a literal. */
    private Optional<Site> namedBlock(Definition type, String name) {
        return type.tokens().stream()
                .filter(token -> token.kind() == Token.Kind.LITERAL
                        && token.text().length() > 2
                        && name.endsWith(StringEscapeUtils.unescapeJava(
                                token.text().substring(1, token.text().length() - 1))))
                .sorted(Comparator.comparingInt(token -> -token.text().length()))
                .flatMap(token -> TestBlocks.around(type, token.start())
                        .filter(block -> !block.body().contains(token.start()))
                        .map(block -> new Site(numberOf(type), token.start(), Optional.of(block.whole())))
                        .stream())
                .findFirst();
    }

    int numberOf(Definition definition) {
        return IntStream.range(0, files.size())
                .filter(i -> files.get(i).source().equals(definition.source()))
                .findFirst()
                .orElseThrow();
    }
}
