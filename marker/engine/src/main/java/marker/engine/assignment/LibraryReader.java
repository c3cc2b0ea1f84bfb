package marker.engine.assignment;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import marker.common.BadInputException;
import marker.common.Reasons;
import marker.common.yaml.YamlMap;
import marker.common.yaml.YamlValue;
import marker.engine.language.Language;
import marker.engine.language.Languages;
import marker.engine.language.LibraryFile;
import marker.engine.language.LibraryFiles;
import marker.engine.syntax.SourceText;

/** Gives a language the scheme's {@code libraries}, and the files in the usual folders for libraries. */
final class LibraryReader {
    static final int MAX_BYTES = 200 << 20;

    private final Path scheme;
    private final YamlMap top;
    private final ProjectTree tree;
    private final Map<List<Object>, Language> read = new HashMap<>();

    LibraryReader(Path scheme, YamlMap top, ProjectTree tree) {
        this.scheme = scheme;
        this.top = top;
        this.tree = tree;
    }

    /** A project with no folders keeps its libraries at the top. */
    Language addedTo(Language plain, boolean isProject) {
        return read.computeIfAbsent(List.of(plain, isProject), key -> read(plain, isProject));
    }

    private Language read(Language plain, boolean isProject) {
        Optional<LibraryFiles> kind = plain.libraryFiles();
        Language language = plain;
        Set<Path> paths = new LinkedHashSet<>();
        for (YamlValue item : top.items("libraries")) {
            Optional<Language> inEnvironment =
                    language.inEnvironment(item.as(any -> tree.root().resolve(textOf(item))));
            if (inEnvironment.isPresent()) {
                language = inEnvironment.get();
            } else if (kind.isPresent() && isAPath(item, kind.get())) {
                paths.addAll(named(item, kind.get()));
            } else {
                language = item.as(language::with);
            }
        }
        boolean wantsNone =
                top.get("libraries").isPresent() && top.items("libraries").isEmpty();
        if (kind.isPresent() && paths.isEmpty() && !wantsNone) {
            paths.addAll(inUsualFolders(kind.get(), isProject));
        }
        try {
            return paths.isEmpty()
                    ? language
                    : language.libraryFiles().orElseThrow().with(filesAt(paths), ownSources());
        } catch (IllegalArgumentException e) {
            throw error(String.valueOf(e.getMessage()));
        }
    }

    private boolean isAPath(YamlValue item, LibraryFiles kind) {
        String text = textOf(item);
        return kind.isLibrary(text)
                || text.contains("/")
                || (!text.contains(":") && Files.isDirectory(item.as(tree.root()::resolve)));
    }

    private List<Path> named(YamlValue item, LibraryFiles kind) {
        String text = textOf(item).replaceFirst("/\\*+(\\.\\w+)?$", "");
        if (text.startsWith("/") || text.startsWith("~") || text.contains(":")) {
            throw item.error("`" + item.text() + "` would not be found on another machine; put the file in the folder `"
                    + "lib` beside this file, and give its path from this file's folder");
        }
        Path path = item.as(any -> tree.root().resolve(text)).normalize();
        if (!Files.exists(path)) {
            throw item.error("there is no library " + path + "; give its path from this file's folder");
        }
        List<Path> files = Files.isDirectory(path) ? inFolder(path, kind) : List.of(path);
        if (files.isEmpty()) {
            throw item.error("the folder " + path + " holds no library; put one there, or remove this item");
        }
        return files;
    }

    private List<Path> inUsualFolders(LibraryFiles kind, boolean isProject) {
        List<Path> files = new ArrayList<>();
        kind.usualFolders().forEach(folder -> files.addAll(inFolder(tree.root().resolve(folder), kind)));
        if (isProject && !kind.usualFolders().isEmpty()) {
            inFolder(tree.root(), kind).stream()
                    .filter(file -> tree.root().equals(file.getParent()))
                    .forEach(files::add);
        }
        return files;
    }

    private List<Path> inFolder(Path folder, LibraryFiles kind) {
        return tree.filesIn(folder, name -> kind.isLibrary(name) && !kind.isDocumentation(name));
    }

    private List<LibraryFile> filesAt(Set<Path> paths) {
        List<LibraryFile> files = new ArrayList<>();
        Set<String> names = new HashSet<>();
        long bytes = 0;
        try {
            for (Path path : paths) {
                bytes += Files.size(path);
                if (bytes > MAX_BYTES) {
                    throw error("the libraries come to more than " + (MAX_BYTES >> 20)
                            + " MB; list only those that are needed under `libraries`");
                }
                String name = String.valueOf(path.getFileName()).replaceAll("[^\\w.+-]", "_");
                while (!names.add(name.toLowerCase(Locale.ROOT))) {
                    name = "other-" + name;
                }
                files.add(new LibraryFile(path, name, Files.readAllBytes(path)));
            }
        } catch (IOException e) {
            throw error("cannot read a library (" + Reasons.of(e) + ")");
        }
        return files;
    }

    /** Of every language that takes such files, so that all the parts get the same libraries. */
    private List<SourceText> ownSources() {
        return Languages.all()
                .filter(language -> language.libraryFiles().isPresent()
                        && !language.layout().endings().isEmpty())
                .flatMap(language -> ProjectTree.nearest(tree.sources(language), language.layout(), 0).stream())
                .toList();
    }

    private static String textOf(YamlValue item) {
        return item.text().strip().replace('\\', '/');
    }

    private BadInputException error(String message) {
        return BadInputException.at(
                scheme, top.get("libraries").map(YamlValue::line).orElse(1), message);
    }
}
