package marker.engine.init;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import marker.common.AtomicFiles;
import marker.common.BadInputException;
import marker.common.DecodedText;
import marker.engine.assignment.Assignment;
import marker.engine.language.Language;
import marker.engine.language.Languages;
import marker.engine.language.SourceLayout;
import marker.engine.syntax.SourceText;

/**
 * The solution from which an assignment is drafted: one file with those that it uses, or a whole project.
 *
 * @param files by their paths in the draft
 * @param file the path of the one that students write; a dot for a project
 * @param language the usual version of the one that the files are in
 */
public record Original(String title, Path folder, SortedMap<String, Path> files, String file, Language language) {
    private static final int MAX_FILES = 10_000;
    private static final long MAX_BYTES = 500L << 20;

    /** What tools make, and what the draft has its own of. Inside {@code src}, such a name is a package's. */
    private static final Pattern NOT_COPIED =
            Pattern.compile("(?i)target|build|out|bin|dist|node_modules|venv|__MACOSX|handout|kits|reports");

    public static Original at(Path path) {
        try {
            return Files.isDirectory(path) ? ofProject(path) : ofFile(path);
        } catch (IOException | UncheckedIOException e) {
            throw new BadInputException(
                    "Cannot read " + path + " (" + e.getMessage() + "). Check its path and its permissions.", e);
        }
    }

    public boolean isProject() {
        return file.equals(".");
    }

    /** Where the draft goes unless the user says. A project's own name is taken. */
    public Path usualDraft() {
        return Path.of(isProject() ? title + "-assignment" : title);
    }

    /** Whether it is a project with tests of its own. */
    boolean hasTests() throws IOException {
        for (Map.Entry<String, Path> each : isProject() ? files.entrySet() : Set.<Map.Entry<String, Path>>of()) {
            if (language.layout().claims(each.getKey())
                    && language.layout().isATest(read(language, each.getKey(), each.getValue()))) {
                return true;
            }
        }
        return false;
    }

    void copyTo(Path out) throws IOException {
        for (Map.Entry<String, Path> each : files.entrySet()) {
            AtomicFiles.write(out.resolve(each.getKey()), Files.readAllBytes(each.getValue()));
        }
    }

    private static Original ofFile(Path path) throws IOException {
        String name = String.valueOf(path.getFileName());
        Language language = drafterOf(name)
                .orElseThrow(() -> new BadInputException(path + " is not a " + languages()
                        + " file, or a project's folder. Give the path of your solution, like `marker init "
                        + Languages.exampleFile() + "`."));
        if (!Files.isRegularFile(path)) {
            throw new BadInputException("There is no file " + path + ". Give the path of your solution.");
        }
        Path folder = requireNonNull(path.toAbsolutePath().normalize().getParent());
        SortedMap<String, Path> files = withFilesInUse(folder, name, language);
        String own = files.entrySet().stream()
                .filter(each -> each.getValue().equals(folder.resolve(name)))
                .findFirst()
                .orElseThrow()
                .getKey();
        return new Original(name.substring(0, name.lastIndexOf('.')), folder, files, own, language);
    }

    /** Their paths start in the file's own folder, unless some are in other packages. */
    private static SortedMap<String, Path> withFilesInUse(Path folder, String name, Language language)
            throws IOException {
        SourceText start = read(language, name, folder.resolve(name));
        String inPackage = language.layout().packageOf(start).replace('.', '/');
        boolean packaged = !inPackage.isEmpty() && folder.endsWith(inPackage);
        Path root = packaged
                ? folder.resolve("../".repeat(inPackage.split("/", -1).length)).normalize()
                : folder;
        List<SourceText> starts = List.of(start.withPath(packaged ? inPackage + "/" + name : name));
        List<SourceText> near = new ArrayList<>(starts);
        Optional<SourceLayout.FileReferences> references = language.layout().fileReferences();
        if (references.isPresent()) {
            for (Map.Entry<String, Path> other : filesIn(
                            root, packaged ? Integer.MAX_VALUE : 1, language.layout()::claims)
                    .entrySet()) {
                SourceText source = read(language, other.getKey(), other.getValue());
                if (!other.getKey().equals(starts.get(0).path())
                        && !language.layout().isATest(source)) {
                    near.add(source);
                }
            }
        }
        List<Path> used = references.map(found -> found.reachable(near, starts)).orElse(starts).stream()
                .map(source -> root.resolve(source.path()))
                .toList();
        Path top = used.stream().allMatch(file -> folder.equals(file.getParent())) ? folder : root;
        SortedMap<String, Path> files = new TreeMap<>();
        used.forEach(file -> files.put(pathOf(file, top), file));
        return files;
    }

    private static Original ofProject(Path path) throws IOException {
        Path folder = path.toRealPath();
        if (Files.exists(folder.resolve(Assignment.FILE_NAME))) {
            throw new BadInputException(path + " is an assignment already, since it holds " + Assignment.FILE_NAME
                    + ". To test it, run `marker verify`. To draft it again, move that file away.");
        }
        SortedMap<String, Path> files = filesIn(folder, Integer.MAX_VALUE, name -> true);
        Language language = Languages.all()
                .filter(each -> each.drafting().isPresent() && sourcesAmong(files.keySet(), each) > 0)
                .max(Comparator.comparingLong(each -> sourcesAmong(files.keySet(), each)))
                .orElseThrow(() -> new BadInputException(
                        path + " holds no " + languages() + " file. Give the folder of your solution's project."));
        return new Original(String.valueOf(folder.getFileName()), folder, files, ".", language);
    }

    private static long sourcesAmong(Set<String> paths, Language language) {
        return paths.stream()
                .filter(path ->
                        language.layout().claims(path) && !language.layout().isOutside(path))
                .count();
    }

    /** Links to folders are not followed. Earlier drafts and hidden files are passed over. */
    private static SortedMap<String, Path> filesIn(Path root, int depth, Predicate<String> wanted) throws IOException {
        SortedMap<String, Path> files = new TreeMap<>();
        Files.walkFileTree(root, Set.of(), depth, new SimpleFileVisitor<>() {
            private long bytes;

            @Override
            public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
                String name = String.valueOf(folder.getFileName());
                boolean unwanted = name.startsWith(".")
                        || name.equals("__pycache__")
                        || (NOT_COPIED.matcher(name).matches() && !("/" + pathOf(folder, root)).contains("/src/"))
                        || Files.exists(folder.resolve(Assignment.FILE_NAME));
                return unwanted && !folder.equals(root) ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) throws IOException {
                String name = String.valueOf(file.getFileName());
                if (Files.isRegularFile(file)
                        && !name.startsWith(".")
                        && !name.endsWith(".class")
                        && wanted.test(name)) {
                    files.put(pathOf(file, root), file);
                    bytes += Files.size(file);
                }
                if (files.size() > MAX_FILES || bytes > MAX_BYTES) {
                    throw new BadInputException(root + " holds more than " + MAX_FILES + " files or "
                            + (MAX_BYTES >> 20) + " MB. Put one assignment's solution in a folder of its own.");
                }
                return FileVisitResult.CONTINUE;
            }
        });
        return files;
    }

    private static SourceText read(Language language, String path, Path file) throws IOException {
        return language.source(path, DecodedText.of(Files.readAllBytes(file)).text());
    }

    private static String pathOf(Path file, Path root) {
        return root.relativize(file).toString().replace(File.separatorChar, '/');
    }

    private static Optional<Language> drafterOf(String name) {
        return Languages.ofFile(name).filter(language -> language.drafting().isPresent());
    }

    private static String languages() {
        return Languages.namesOf(language -> language.drafting().isPresent(), ", ", " or ");
    }
}
