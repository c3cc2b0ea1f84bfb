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
import marker.engine.language.TestFiles;

/**
 * A course's own tests.
 *
 * @param project the assignment's folder
 * @param folder holds their sources and resources
 * @param hidden the tests that only final marking uses
 */
public record TestSuite(Path project, Path folder, List<TestSelector> hidden) {
    private static final List<String> USUAL_FOLDERS =
            List.of("src/test", "app/src/test", "lib/src/test", "test", "tests");
    private static final Pattern RELATIVE_PATH = Pattern.compile("\"(?:\\./)?(\\w[\\w./-]{0,200})\"");

    static Optional<Path> usualFolderIn(Path scheme) {
        return USUAL_FOLDERS.stream()
                .map(scheme::resolveSibling)
                .filter(Files::isDirectory)
                .findFirst();
    }

    /** The sources, by their paths from the folder. */
    public SortedMap<String, String> sources(Language language) {
        TestFiles kinds = language.suites().orElseThrow().files();
        SortedMap<String, String> sources = new TreeMap<>();
        filesIn(folder).forEach((path, content) -> {
            if (path.endsWith(language.layout().ending()) && !path.startsWith("resources/") && kinds.isSource(path)) {
                sources.put(path, DecodedText.of(content).text());
            }
        });
        return sources;
    }

    /** A source's path from the assignment's folder. */
    public String pathOf(String source) {
        return project.relativize(folder.toAbsolutePath().normalize().resolve(source))
                .toString();
    }

    /** The resources of the tests and of the reference, and the data files that the tests name, by their paths in a conventional project. */
    public SortedMap<String, byte[]> resources(Language language) {
        SortedMap<String, byte[]> resources = new TreeMap<>();
        sources(language).values().stream()
                .flatMap(text -> RELATIVE_PATH.matcher(text).results())
                .map(literal -> literal.group(1))
                .distinct()
                .forEach(name -> {
                    Path named = project.resolve(name);
                    // A folder needs its slash, or any word in a test could give one away.
                    if (!name.contains("..") && (name.endsWith("/") || Files.isRegularFile(named))) {
                        filesIn(named).forEach((path, content) -> resources.put(name + path, content));
                    }
                });
        // A test may well name the reference solution's own file.
        resources
                .keySet()
                .removeIf(path -> language.layout().claims(path)
                        || language.suites().orElseThrow().files().isCode(path)
                        || path.matches("assignment\\.ya?ml"));

        filesIn(folder.resolve("resources"))
                .forEach((path, content) -> resources.put("src/test/resources/" + path, content));
        filesIn(folder.resolveSibling("main/resources"))
                .forEach((path, content) -> resources.put("src/main/resources/" + path, content));
        return resources;
    }

    /** The files that look like test classes. It is a first guess, which the reference's run confirms or reports. */
    List<String> testFiles(Language language, TestFiles kinds) {
        return sources(language).entrySet().stream()
                .filter(file -> kinds.looksLikeATest(language.source(file.getKey(), file.getValue())))
                .map(Map.Entry::getKey)
                .toList();
    }

    static String nameOf(String path) {
        return path.substring(path.lastIndexOf('/') + 1, path.lastIndexOf('.'));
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
