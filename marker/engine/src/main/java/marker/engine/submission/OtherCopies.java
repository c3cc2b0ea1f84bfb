package marker.engine.submission;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import marker.engine.assignment.Part;
import marker.engine.language.SourceLayout;
import marker.engine.syntax.SourceText;

/** Finds the other ways in which a part could have been put together from what was handed in. */
public final class OtherCopies {
    private final Part part;
    private final SourceLayout layout;
    private final ProjectFiles projectFiles;
    private final FileFinder finder;
    private final FileNames names;

    /**
     * One such way.
     *
     * @param file the first of its files that was not marked
     * @param sources all that would be marked; it may throw as {@link FileFinder#find} does
     */
    public record Copy(SourceText file, Supplier<List<SourceText>> sources) {}

    private record Unused(SourceText source, List<String> types) {}

    OtherCopies(Part part, FileFinder finder, FileNames names) {
        this.part = part;
        this.layout = part.language().layout();
        this.projectFiles = new ProjectFiles(layout);
        this.finder = finder;
        this.names = names;
    }

    /** The likeliest first. */
    public List<Copy> in(Submission submission, List<SourceText> marked, ExpectedNames expected) {
        List<SubmittedFile> versions = finder.nearestFirst(
                submission, file -> (finder.isNamed(file) && Sources.hasText(file)) || finder.isRenamed(file));
        List<Copy> copies = new ArrayList<>();
        Set<String> elsewhere = new HashSet<>();
        for (SubmittedFile version : versions) {
            SourceText source = Sources.of(version, part.language());
            if (!source.path().equals(marked.get(0).path()) && !names.isInAnotherExercise(source.path())) {
                copies.add(new Copy(source, () -> finder.sourcesWith(version, submission, new ArrayList<>())));
                elsewhere.add(projectFiles.rootOf(source));
            }
        }
        elsewhere.remove(projectFiles.rootOf(marked.get(0)));
        if (part.isProject() || names.followsReferences() || marked.size() > 1) {
            Set<String> texts = marked.stream().map(SourceText::text).collect(toSet());
            List<Unused> unused = submission.files().stream()
                    .filter(file -> Sources.hasText(file) && finder.isSource(file) && !versions.contains(file))
                    .filter(file -> !names.isAnotherParts(file.path()))
                    .map(file -> Sources.of(file, part.language()))
                    .filter(source -> !texts.contains(source.text())
                            && !elsewhere.contains(projectFiles.rootOf(source))
                            && !layout.isATest(source))
                    .sorted(Comparator.comparing(source -> EntryPaths.nestingOf(source.path())))
                    .map(source -> new Unused(source, layout.typesOf(source)))
                    .toList();
            copies.addAll(exchanges(marked, unused, expected));
        }
        return copies;
    }

    /** Copies that lie together and are named alike, such as all that end in ` (1)`, are tried together. */
    private List<Copy> exchanges(List<SourceText> marked, List<Unused> unused, ExpectedNames expected) {
        List<SourceText> exchangeable = marked.subList(part.isProject() ? 0 : 1, marked.size());
        Set<String> fileNames = exchangeable.stream().map(OtherCopies::nameOf).collect(toSet());
        Set<String> declared = marked.stream()
                .flatMap(source -> layout.typesOf(source).stream())
                .collect(toSet());
        Set<String> used = marked.stream()
                .flatMap(source -> ExpectedNames.wordsIn(source.text()))
                .collect(toSet());
        Map<String, List<Unused>> groups = new LinkedHashMap<>();
        for (Unused file : unused) {
            boolean isInALibrary = EntryPaths.isInAJar(file.source().path());
            boolean isNeeded = file.types().stream()
                    .anyMatch(type -> expected.types().contains(type)
                            || (!isInALibrary && (declared.contains(type) || used.contains(type))));
            if (isNeeded || (!isInALibrary && fileNames.contains(nameOf(file.source())))) {
                groups.computeIfAbsent(groupOf(file), group -> new ArrayList<>())
                        .add(file);
            }
        }
        return groups.values().stream()
                .map(group -> new Copy(group.get(0).source(), () -> exchanged(marked, group, unused, declared)))
                .toList();
    }

    private List<SourceText> exchanged(
            List<SourceText> marked, List<Unused> group, List<Unused> unused, Set<String> declared) {
        Set<String> types =
                group.stream().flatMap(file -> file.types().stream()).collect(toSet());
        Set<String> fileNames =
                group.stream().map(file -> nameOf(file.source())).collect(toSet());
        Stream<SourceText> kept = marked.stream()
                .filter(source -> (!part.isProject() && source.equals(marked.get(0)))
                        || (!fileNames.contains(nameOf(source))
                                && Collections.disjoint(layout.typesOf(source), types)));
        String root = projectFiles.rootOf(group.get(0).source());
        Stream<Unused> helpers = unused.stream()
                .filter(file -> part.isProject()
                        && !group.contains(file)
                        && projectFiles.rootOf(file.source()).equals(root)
                        && Collections.disjoint(file.types(), declared)
                        && Collections.disjoint(file.types(), types));
        return Stream.concat(
                        kept, Stream.concat(group.stream(), helpers).map(file -> finder.inItsLanguage(file.source())))
                .toList();
    }

    private String groupOf(Unused file) {
        String base = names.baseOf(file.source().fileName());
        String addition = file.types().stream()
                .filter(type -> names.isAVersionOf(base, type))
                .findFirst()
                .map(type -> FileNames.folded(base).replace(FileNames.folded(type), ""))
                .orElse("");
        return projectFiles.rootOf(file.source()) + "/" + addition;
    }

    private static String nameOf(SourceText source) {
        return FileNames.folded(source.fileName());
    }
}
