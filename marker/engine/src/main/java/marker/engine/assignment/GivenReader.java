package marker.engine.assignment;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystems;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import marker.common.Reasons;
import marker.common.yaml.YamlMap;
import marker.common.yaml.YamlValue;
import marker.engine.language.Language;
import marker.engine.language.Languages;
import marker.engine.submission.Submission;

/** Reads {@code given}, at the top of a scheme and on its parts. */
final class GivenReader {
    private static final int MAX_FILES = 500;

    private final Path folder;
    private final Map<GivenFile, YamlValue> forAll;
    private final Map<GivenFile, YamlValue> listed = new LinkedHashMap<>();

    GivenReader(Path scheme, YamlMap top) {
        this.folder = scheme.toAbsolutePath().resolveSibling(".").normalize();
        this.forAll = filesIn(top);
    }

    /** A part takes the code in its own language. One that runs programs or tests has a folder, and so takes data too. */
    List<GivenFile> of(YamlMap part, Language language, boolean hasAFolder) {
        return Stream.concat(forAll.keySet().stream(), filesIn(part).keySet().stream())
                .distinct()
                .filter(file -> language.layout().claims(file.path())
                        || (hasAFolder
                                && (language.layout().endings().isEmpty()
                                        || Languages.ofFile(file.path()).isEmpty())))
                .toList();
    }

    /** Throws for a file that would have no effect, or that would give the solution away. */
    void requireToFit(List<Part> parts) {
        listed.forEach((file, item) -> {
            if (parts.stream()
                    .anyMatch(part -> !part.isProject() && part.fileName().equalsIgnoreCase(file.name()))) {
                throw item.error("students hand in " + file.name()
                        + ", so it cannot be given; put its template in the handout, and take it out of `given`");
            } else if (parts.stream().anyMatch(part -> isATestOf(part, file))) {
                throw item.error(
                        file.path() + " is a test, and the course's own tests are always used; take it out of `given`");
            } else if (parts.stream().noneMatch(part -> part.given().contains(file))) {
                throw item.error("no part can use " + file.path()
                        + "; `given` is for source files, so put data in `fixtures` and documents in the handout");
            }
        });
    }

    /** A kit would hold it whole, with any hidden tests. */
    private static boolean isATestOf(Part part, GivenFile file) {
        Language language = part.language();
        return part instanceof Part.OfTests
                && language.layout().claims(file.path())
                && language.layout().isATest(language.source(file.path(), file.text()));
    }

    private Map<GivenFile, YamlValue> filesIn(YamlMap yaml) {
        Map<GivenFile, YamlValue> files = new LinkedHashMap<>();
        for (YamlValue item : yaml.items("given")) {
            try {
                for (String path : pathsOf(item)) {
                    files.putIfAbsent(new GivenFile(path, contentOf(path, item)), item);
                }
            } catch (IOException e) {
                throw item.error("cannot read it (" + Reasons.of(e) + "); give its path from this file's folder");
            } catch (UncheckedIOException e) {
                throw item.error("cannot read that folder (" + Reasons.of(Objects.requireNonNull(e.getCause()))
                        + "); list its files instead");
            }
        }
        listed.putAll(files);
        return files;
    }

    /** An item is a file, a folder or a pattern. */
    private List<String> pathsOf(YamlValue item) throws IOException {
        String path = PartReader.innerPath(item).replaceFirst("/+$", "");
        if (Files.isRegularFile(item.as(text -> stored(path)))) {
            return List.of(path);
        }
        PathMatcher pattern = item.as(text -> FileSystems.getDefault().getPathMatcher("glob:" + path));
        List<String> all = allPaths();
        List<String> paths = all.stream()
                .filter(other -> other.startsWith(path + "/") || pattern.matches(Path.of(other)))
                .toList();
        if (paths.isEmpty()) {
            String name = "/" + path.substring(path.lastIndexOf('/') + 1);
            throw item.error("there is no file " + path + "; "
                    + all.stream()
                            .filter(other -> ("/" + other).endsWith(name))
                            .reduce((one, other) -> one.startsWith("handout/") ? other : one)
                            .map(other -> "did you mean " + other + "?")
                            .orElse("give its path from this file's folder"));
        } else if (paths.size() > MAX_FILES) {
            throw item.error("this names more than " + MAX_FILES + " files; make a library of them");
        }
        return paths;
    }

    private List<String> allPaths() throws IOException {
        List<String> paths = new ArrayList<>();
        try (Stream<Path> files = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
            files.filter(Files::isRegularFile)
                    .map(file -> folder.relativize(file).toString().replace(File.separatorChar, '/'))
                    .filter(path -> !path.startsWith(".") && !path.contains("/."))
                    .sorted()
                    .forEach(paths::add);
        }
        return paths;
    }

    private byte[] contentOf(String path, YamlValue item) throws IOException {
        if (path.matches("assignment\\.ya?ml")) {
            throw item.error("the scheme itself is for staff only; name the given files one by one");
        } else if (Files.size(stored(path)) > Submission.MAX_SOURCE_BYTES) {
            throw item.error(path + " is larger than " + (Submission.MAX_SOURCE_BYTES >> 20)
                    + " MB; put data in `fixtures`, and a library in `libraries`");
        }
        return Files.readAllBytes(stored(path));
    }

    private Path stored(String path) {
        Path inAKit = folder.resolve(path + GivenFile.ENDING_IN_A_KIT);
        return Files.isRegularFile(inAKit) ? inAKit : folder.resolve(path);
    }
}
