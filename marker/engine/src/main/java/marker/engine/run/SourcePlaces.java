package marker.engine.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import marker.engine.key.SuiteKey;
import marker.engine.language.SourceLayout;
import marker.engine.syntax.Definition;
import marker.engine.syntax.SourceFile;
import marker.engine.syntax.SourceText;
import marker.protocol.code.BinaryFile;

/** Puts a student's own text where the course has its solution, for tests that read source code. */
public final class SourcePlaces {
    private SourcePlaces() {}

    /** For {@link SuiteKey#SOURCE_PLACES}. The first line is the folder in which packages start, and the rest are files. */
    public static BinaryFile of(List<SourceText> solution, SourceLayout layout) {
        SourceText first = solution.get(0);
        String inPackage = inPackage(first, layout);
        List<String> lines = new ArrayList<>();
        String ending = ("/" + first.path()).endsWith("/" + inPackage) ? inPackage : first.fileName();
        lines.add(first.path().substring(0, first.path().length() - ending.length()));
        solution.forEach(source -> lines.add(source.path()));
        return new BinaryFile(SuiteKey.SOURCE_PLACES, String.join("\n", lines).getBytes(UTF_8));
    }

    /**
     * All that the suite's working folder holds for one submission.
     *
     * @param written the files as they were handed in
     * @param marked those that were compiled, after any repairs
     */
    public static List<BinaryFile> folderOf(
            SuiteKey suite, List<SourceText> written, List<SourceFile> marked, SourceLayout layout) {
        List<BinaryFile> files = new ArrayList<>(suite.dataFiles());
        suite.resources().stream()
                .filter(file -> file.path().equals(SuiteKey.SOURCE_PLACES))
                .map(file -> List.of(new String(file.bytes(), UTF_8).split("\n", -1)))
                .forEach(lines -> placed(lines.get(0), lines.subList(1, lines.size()), written, marked, layout)
                        .forEach((path, source) ->
                                files.add(new BinaryFile(path, source.text().getBytes(UTF_8)))));
        return files;
    }

    private static Map<String, SourceText> placed(
            String root, List<String> paths, List<SourceText> written, List<SourceFile> marked, SourceLayout layout) {
        Map<String, SourceText> placed = new LinkedHashMap<>();
        for (String path : paths) {
            String name = path.substring(path.lastIndexOf('/') + 1);
            String stem = name.replaceFirst("\\.[^.]*$", "");
            // The code that runs counts, or a clean file of the right name could hide it.
            List<String> defining = marked.stream()
                    .filter(file -> file.root()
                            .all()
                            .filter(Definition::isTopLevel)
                            .anyMatch(type -> type.name().equals(stem)))
                    .map(file -> file.source().path())
                    .toList();
            best(written, source -> defining.contains(source.path()), path, layout)
                    .or(() -> best(written, source -> source.fileName().equalsIgnoreCase(name), path, layout))
                    .ifPresent(source -> placed.put(path, source));
        }
        for (SourceText source : written) {
            if (!placed.containsValue(source)) {
                placed.putIfAbsent(root + inPackage(source, layout), source);
            }
        }
        return placed;
    }

    /** Two packages may each have a file of one name. */
    private static Optional<SourceText> best(
            List<SourceText> written, Predicate<SourceText> fits, String path, SourceLayout layout) {
        return written.stream().filter(fits).max(Comparator.comparingInt(source -> {
            String inPackage = inPackage(source, layout);
            return ("/" + path).endsWith("/" + inPackage) ? inPackage.length() : 0;
        }));
    }

    /** A package's name is the student's text, so only its letters and digits make folders. */
    private static String inPackage(SourceText source, SourceLayout layout) {
        String folders = (layout.packageOf(source) + "/").replaceAll("[^\\p{L}\\p{N}_]+", "/");
        return folders.replaceFirst("^/", "") + source.fileName();
    }
}
