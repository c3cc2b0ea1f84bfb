package marker.engine.submission;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import marker.engine.language.SourceLayout;
import marker.engine.result.Note;
import marker.engine.syntax.SourceText;

/** Tells a project's own sources from its tests, build files and copies. */
record ProjectFiles(SourceLayout layout) {
    private static final Set<String> OUTPUT_FOLDERS =
            Set.of("target", "build", "buildsrc", "node_modules", ".mvn", ".gradle");
    private static final Set<String> OTHER_FOLDERS = Set.of("test", "tests", "out", "bin");

    static boolean isBuildOutput(String path) {
        return hasAny(path.substring(0, path.lastIndexOf('/') + 1), OUTPUT_FOLDERS);
    }

    /** Of two copies of one file, the one nearer the top counts. */
    List<SourceText> among(List<SourceText> candidates, List<Note> notes) {
        boolean isConventional = candidates.stream()
                .anyMatch(source ->
                        depthOf(source) == 0 && layout.projectOf(source.path()).isPresent());
        Map<String, SourceText> chosen = new LinkedHashMap<>();
        List<SourceText> own = candidates.stream()
                .filter(source -> layout.projectOf(source.path())
                        .map(project -> !hasAny(project, OUTPUT_FOLDERS))
                        .orElseGet(() -> !isConventional && isOwnSource(source)))
                .sorted(Comparator.comparingInt(this::depthOf)
                        .thenComparing(source -> layout.projectOf(source.path()).isEmpty()))
                .toList();
        for (SourceText source : own) {
            SourceText first = chosen.putIfAbsent(layout.packageOf(source) + "/" + source.fileName(), source);
            if (first != null && !first.text().equals(source.text())) {
                Note note = Note.of(Note.Kind.INFO, "Marked " + first.path() + " and not " + source.path() + ".")
                        .in(first.path());
                notes.add(
                        depthOf(first) == depthOf(source)
                                        || layout.projectOf(first.path()).isEmpty()
                                ? note.forStaff()
                                : note);
            }
        }
        return List.copyOf(chosen.values());
    }

    /** The folder in which its package starts, with a slash at the end unless that is the top. */
    String rootOf(SourceText source) {
        String folder = source.path().substring(0, source.path().lastIndexOf('/') + 1);
        String inPackage = layout.packageOf(source).replace('.', '/') + "/";
        return ("/" + folder).endsWith("/" + inPackage)
                ? folder.substring(0, folder.length() - inPackage.length())
                : folder;
    }

    private boolean isOwnSource(SourceText source) {
        return !hasAny(rootOf(source), OUTPUT_FOLDERS)
                && !hasAny(rootOf(source), OTHER_FOLDERS)
                && !layout.isATest(source);
    }

    /** Of the project that it is in. */
    private int depthOf(SourceText source) {
        return (int) layout.projectOf(source.path())
                .orElseGet(() -> rootOf(source).replaceFirst("(^|(?<=/))src/$", ""))
                .chars()
                .filter(c -> c == '/')
                .count();
    }

    private static boolean hasAny(String folder, Set<String> names) {
        return Stream.of(folder.toLowerCase(Locale.ROOT).split("/", -1)).anyMatch(names::contains);
    }
}
