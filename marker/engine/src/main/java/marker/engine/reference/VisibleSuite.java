package marker.engine.reference;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import marker.engine.hidden.CutText;
import marker.engine.hidden.HiddenUse;
import marker.engine.hidden.Outline;
import marker.engine.language.Piece;
import marker.engine.language.Trimming;
import marker.engine.syntax.Definition;
import marker.engine.syntax.SourceFile;
import marker.engine.syntax.SourceText;
import marker.protocol.code.BinaryFile;
import marker.protocol.code.Source;
import marker.protocol.code.Span;
import marker.protocol.code.Statement;

/** A suite without its hidden tests, and without the definitions and files that only those name. */
record VisibleSuite(List<Source> sources, List<BinaryFile> resources) {
    static VisibleSuite of(
            List<SourceFile> files,
            List<BinaryFile> resources,
            String namedBySolution,
            List<FoundTest> visible,
            List<FoundTest> hidden,
            Trimming trimming) {
        Map<SourceText, List<Span>> cuts = new HashMap<>();
        files.forEach(file -> cuts.put(file.source(), new ArrayList<>()));
        Set<String> hiddenWords = new HashSet<>();
        for (FoundTest test : hidden) {
            SourceFile file = files.get(test.site().source());
            hiddenWords.add(test.topLevel().name());
            file.root().at(test.site().offset()).ancestry().forEach(around -> hiddenWords.add(around.name()));
            spanOf(test, file, visible).ifPresent(span -> {
                requireNonNull(cuts.get(file.source())).add(span);
                file.source().tokens(span).stream().flatMap(trimming::wordsIn).forEach(hiddenWords::add);
            });
        }
        Outline outline = new Outline(files, Trimming.Grain.DEFINITIONS, trimming);
        List<Piece> tests = visible.stream()
                .flatMap(test -> Stream.concat(
                        Stream.of(outline.at(test.site().source(), test.site().offset())),
                        outline.typesCalled(test.topLevel().fullName()).stream()))
                .toList();
        HiddenUse use = new HiddenUse(
                outline,
                new HiddenUse.Checks(tests, Set.of(), hiddenWords),
                (file, offset) -> requireNonNull(cuts.get(file)).stream().anyMatch(cut -> cut.contains(offset)));
        for (Piece piece : use.onlyHidden()) {
            if (piece.isFile()) {
                cuts.remove(piece.source());
            } else {
                requireNonNull(cuts.get(piece.source())).add(piece.span());
            }
        }
        List<Source> sources = files.stream()
                .map(SourceFile::source)
                .filter(cuts::containsKey)
                .map(file ->
                        new Source(file.path(), new CutText(file, requireNonNull(cuts.get(file)), trimming).text()))
                .toList();
        String all = files.stream().map(file -> file.source().text()).collect(joining("\n"));
        String left = sources.stream().map(Source::text).collect(joining("\n"));
        String leftOrSolution = left + "\n" + namedBySolution;
        return new VisibleSuite(
                sources,
                resources.stream()
                        .filter(resource -> !isOnlyIn(
                                all, resource.path().startsWith("src/test/") ? left : leftOrSolution, resource.path()))
                        .toList());
    }

    /** A hidden test, or the nested class around it if no visible test is there. Empty if one shares its code. */
    private static Optional<Span> spanOf(FoundTest test, SourceFile file, List<FoundTest> visible) {
        if (visible.stream().anyMatch(other -> other.site().equals(test.site()))) {
            return Optional.empty();
        }
        return file.root().at(test.site().offset()).ancestry().stream()
                .filter(type -> type.is(Statement.Kind.CLASS))
                .skip(1)
                .map(Definition::span)
                .filter(span -> visible.stream()
                        .noneMatch(other -> other.site().source() == test.site().source()
                                && span.contains(other.site().offset())))
                .findFirst()
                .or(test.site()::span);
    }

    /** Whether a test resource, or a folder around it, is named by the whole suite and not by what is left. */
    private static boolean isOnlyIn(String all, String left, String path) {
        return !path.startsWith("src/main/")
                && Stream.of(path.replaceFirst("^src/test/resources/", "").split("/", -1))
                        .anyMatch(name -> name.equals("hidden") || (all.contains(name) && !left.contains(name)));
    }
}
