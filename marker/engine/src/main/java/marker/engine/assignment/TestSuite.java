package marker.engine.assignment;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import marker.common.BadInputException;
import marker.common.DecodedText;
import marker.common.Reasons;
import marker.engine.language.Language;
import marker.engine.syntax.SourceText;

/**
 * A course's own tests.
 *
 * @param folder where the paths of their sources start
 * @param hidden the tests that only final marking uses
 * @param givesTheTasks whether the part lists no tasks, so that the reference's run finds them
 * @param given the paths of the given files, which belong to the solution wherever they lie
 */
public record TestSuite(
        ProjectTree tree,
        Path folder,
        Place place,
        List<TestSelector> hidden,
        boolean givesTheTasks,
        List<String> given) {
    private static final Pattern RELATIVE_PATH = Pattern.compile("\"(?:\\./)?(\\w[\\w./-]{0,200})\"");

    /** Where the tests lie. */
    public enum Place {
        /** In a folder of their own, which the scheme names. */
        NAMED_FOLDER,
        /** In a usual folder of their own, and perhaps also among the solution's files. */
        USUAL_FOLDER,
        /** In a folder that holds the solution too. */
        BESIDE_THE_SOLUTION
    }

    /** {@code named} is the folder that the scheme gives, from its own folder. */
    static TestSuite of(
            Path scheme,
            ProjectTree tree,
            Optional<String> named,
            Language language,
            List<TestSelector> hidden,
            boolean givesTheTasks) {
        SuiteFinder finder = SuiteFinder.of(tree, language).orElseThrow();
        Optional<String> own = named.or(finder::usualFolder);
        Place place = own.isEmpty()
                        || (named.isPresent()
                                && finder.holdsTheSolution(
                                        tree.root().resolve(named.get()).normalize()))
                ? Place.BESIDE_THE_SOLUTION
                : named.isPresent() ? Place.NAMED_FOLDER : Place.USUAL_FOLDER;
        Path folder = scheme.resolveSibling(own.orElse(".")).normalize();
        return new TestSuite(
                tree, folder.toString().isEmpty() ? Path.of(".") : folder, place, hidden, givesTheTasks, List.of());
    }

    TestSuite without(List<GivenFile> files) {
        return new TestSuite(
                tree,
                folder,
                place,
                hidden,
                givesTheTasks,
                files.stream().map(GivenFile::path).toList());
    }

    /** The assignment's folder. */
    public Path project() {
        return tree.root();
    }

    /** The sources, by their paths from the folder. */
    public SortedMap<String, String> sources(Language language) {
        SuiteFinder finder = SuiteFinder.of(tree, language).orElseThrow();
        SortedMap<String, String> sources = new TreeMap<>();
        Stream<SourceText> amongOthers = switch (place) {
            case NAMED_FOLDER -> Stream.empty();
            case USUAL_FOLDER -> finder.inSrcOutside(absoluteFolder()).stream();
            case BESIDE_THE_SOLUTION -> finder.beside(absoluteFolder()).all();
        };
        amongOthers.forEach(source -> sources.put(
                absoluteFolder().relativize(project().resolve(source.path())).toString(), source.text()));
        if (place != Place.BESIDE_THE_SOLUTION) {
            filesIn(folder).forEach((path, content) -> {
                if (path.endsWith(language.layout().ending()) && finder.kinds().isSource(path)) {
                    sources.put(path, DecodedText.of(content).text());
                }
            });
        }
        readByTheRunner(language).forEach((path, content) -> {
            if (language.layout().claims(path)) {
                sources.put(
                        absoluteFolder().relativize(project().resolve(path)).toString(),
                        DecodedText.of(content).text());
            }
        });
        sources.keySet().removeIf(source -> given.contains(pathOf(source)));
        return sources;
    }

    /** The files and folders that hold the suite's code, and so are no part of the reference solution. */
    public List<Path> places(Language language) {
        return Stream.concat(
                        Stream.of(absoluteFolder()).filter(own -> place != Place.BESIDE_THE_SOLUTION),
                        sources(language).keySet().stream()
                                .map(source -> project().resolve(pathOf(source))))
                .toList();
    }

    /** The paths of the files among the solution's that hold no test, and are taken to be the suite's all the same. */
    public List<String> helpersBeside(Language language) {
        return place != Place.BESIDE_THE_SOLUTION
                ? List.of()
                : SuiteFinder.of(tree, language).orElseThrow().beside(absoluteFolder()).helpers().stream()
                        .map(SourceText::path)
                        .filter(path -> !given.contains(path))
                        .toList();
    }

    /** The paths of the test files near the project's top, whether or not they are this suite's. */
    public List<String> testsInTheProject(Language language) {
        return SuiteFinder.of(tree, language).orElseThrow().everyTest().stream()
                .map(SourceText::path)
                .toList();
    }

    /** A source's path from the assignment's folder. */
    public String pathOf(String source) {
        return tree.pathOf(absoluteFolder().resolve(source).normalize());
    }

    /** The resources of the tests and of the reference, and the data files that the tests name, by their paths in a conventional project. */
    public SortedMap<String, byte[]> resources(Language language) {
        SortedMap<String, byte[]> resources = new TreeMap<>();
        sources(language).values().stream()
                .flatMap(text -> RELATIVE_PATH.matcher(text).results())
                .map(literal -> literal.group(1))
                .distinct()
                .forEach(name -> {
                    Path named = project().resolve(name);
                    // A folder needs its slash, or any word in a test could give one away.
                    if (!name.contains("..") && (name.endsWith("/") || Files.isRegularFile(named))) {
                        filesIn(named).forEach((path, content) -> resources.put(name + path, content));
                    }
                });
        resources.putAll(readByTheRunner(language));
        // A test may well name the reference solution's own file.
        resources
                .keySet()
                .removeIf(path -> language.layout().claims(path)
                        || language.suites().orElseThrow().files().isCode(path)
                        || path.matches("assignment\\.ya?ml"));

        Optional<Path> own =
                Optional.of(project().relativize(absoluteFolder())).filter(any -> place != Place.BESIDE_THE_SOLUTION);
        language.suites()
                .orElseThrow()
                .files()
                .resourceFolders(own)
                .forEach((from, to) -> filesIn(project().resolve(from))
                        .forEach((path, content) -> resources.put(to + "/" + path, content)));
        return resources;
    }

    /** By their paths from the assignment's folder. */
    private Map<String, byte[]> readByTheRunner(Language language) {
        Map<String, byte[]> files = new TreeMap<>();
        for (Path around = absoluteFolder();
                around != null && around.startsWith(project());
                around = around.getParent()) {
            for (String name : language.suites().orElseThrow().files().namesReadByTheRunner()) {
                Path file = around.resolve(name);
                filesIn(file).values().forEach(content -> files.put(tree.pathOf(file), content));
            }
        }
        return files;
    }

    private Path absoluteFolder() {
        return folder.toAbsolutePath().normalize();
    }

    private static Map<String, byte[]> filesIn(Path root) {
        Map<String, byte[]> files = new TreeMap<>();
        try (Stream<Path> paths = Files.exists(root) ? Files.walk(root.toRealPath()) : Stream.empty()) {
            for (Path file : paths.filter(Files::isRegularFile).toList()) {
                if (!String.valueOf(file.getFileName()).matches("\\._.*|\\.DS_Store")) {
                    files.put(
                            root.toRealPath().relativize(file).toString().replace(File.separatorChar, '/'),
                            Files.readAllBytes(file));
                }
            }
            return files;
        } catch (IOException e) {
            throw new BadInputException("Cannot read the tests: " + Reasons.of(e), e);
        }
    }
}
