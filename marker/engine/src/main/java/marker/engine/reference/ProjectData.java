package marker.engine.reference;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import marker.common.BadInputException;
import marker.common.DecodedText;
import marker.common.Reasons;
import marker.engine.assignment.Assignment;
import marker.engine.assignment.Part;
import marker.engine.submission.Submission;
import marker.engine.syntax.SourceText;
import marker.engine.syntax.Token;

/**
 * The files of a course's project that its tests or its solution might open. The folder also holds what is for staff
 * only, so these go to the reference's run alone, and students get the ones that it read.
 *
 * @param files by their paths from the assignment's folder
 * @param folders those that the code names and that may be there to be written in
 */
record ProjectData(SortedMap<String, byte[]> files, Set<String> folders) {
    static final long MAX_BYTES = 100 << 20;
    static final int MAX_FILES = 10_000;

    private static final int MAX_DEPTH = 20;
    private static final int MAX_INDEX_BYTES = 64 << 10;
    private static final int MAX_INDEXES = 200;
    private static final Pattern NEVER_DATA = Pattern.compile("assignment\\.ya?ml|\\._.*|\\.DS_Store");

    /** A build tool makes these before it runs the tests. */
    private static final List<String> BUILD_FOLDERS = List.of("target", "build");

    /** An IDE puts these on the path for resources, so code need not name them. */
    private static final Set<String> RESOURCE_FOLDERS = Set.of("res", "resources");

    static ProjectData of(Assignment assignment, Part.OfTests part) {
        List<SourceText> code = Stream.concat(
                        Reference.sources(assignment, part).stream(),
                        part.suite().sources(part.language()).entrySet().stream()
                                .map(test ->
                                        part.language().source(part.suite().pathOf(test.getKey()), test.getValue())))
                .toList();
        try {
            return new Search(part, code).result();
        } catch (IOException e) {
            throw new BadInputException("Cannot read the files that the tests may need: " + Reasons.of(e), e);
        }
    }

    static List<String> stringsIn(SourceText source) {
        return source.tokens().stream()
                .filter(token -> token.kind() == Token.Kind.LITERAL)
                .map(Token::text)
                .toList();
    }

    private static final class Search {
        private final Part.OfTests part;
        private final Path project;
        private final List<String> strings;
        private final Map<String, byte[]> certain;
        private final NameHints hints = new NameHints();
        private final Set<String> foldersOfCode = new HashSet<>();
        private final Map<String, Long> sizes = new TreeMap<>();
        private final Set<String> folders = new TreeSet<>();

        Search(Part.OfTests part, List<SourceText> code) {
            this.part = part;
            this.project = part.suite().project();
            this.strings =
                    code.stream().flatMap(source -> stringsIn(source).stream()).toList();
            this.certain = part.suite().resources(part.language());
            hints.addAll(strings);
            for (SourceText source : code) {
                String path = source.path();
                for (int slash = path.indexOf('/'); slash >= 0; slash = path.indexOf('/', slash + 1)) {
                    foldersOfCode.add(path.substring(0, slash));
                }
            }
        }

        ProjectData result() throws IOException {
            search("", false, 0);
            // One file may list the others.
            for (byte[] content : Stream.concat(certain.values().stream(), read().values().stream())
                    .filter(content -> content.length <= MAX_INDEX_BYTES)
                    .limit(MAX_INDEXES)
                    .toList()) {
                hints.addAll(List.of(DecodedText.of(content).text() + "\n"));
            }
            search("", false, 0);
            BUILD_FOLDERS.stream().filter(this::isWritten).forEach(folders::add);
            return new ProjectData(read(), folders);
        }

        /** {@code whole} if the code may name this folder, and so any file below it. */
        private void search(String prefix, boolean whole, int depth) throws IOException {
            List<Path> entries;
            try (Stream<Path> listed = Files.list(project.resolve(prefix))) {
                entries = listed.filter(Files::isReadable).toList();
            }
            for (Path entry : entries) {
                String name = String.valueOf(entry.getFileName());
                String path = prefix + name;
                if (Files.isRegularFile(entry)) {
                    if ((whole || hints.suggestsFile(name)) && isData(path, name)) {
                        sizes.put(path, Files.size(entry));
                    }
                } else if (depth < MAX_DEPTH && mayHoldData(entry, name)) {
                    boolean ofCode = foldersOfCode.contains(path);
                    boolean named = whole || hints.suggestsFolder(name);
                    if (named || ofCode || RESOURCE_FOLDERS.contains(name)) {
                        search(path + "/", named, depth + 1);
                    }
                    if (!ofCode && isWritten(path)) {
                        folders.add(path);
                    }
                }
            }
        }

        private boolean isWritten(String folder) {
            return strings.stream()
                    .map(string -> string.replaceFirst("^\\w*[\"']+(\\./)?", ""))
                    .anyMatch(string -> string.startsWith(folder + "/")
                            || (!BUILD_FOLDERS.contains(folder) && string.matches(Pattern.quote(folder) + "[\"']+")));
        }

        private boolean isData(String path, String name) {
            return !certain.containsKey(path)
                    && !NEVER_DATA.matcher(name).matches()
                    && !part.language().layout().claims(path)
                    && !part.suites().files().isCode(path);
        }

        /** The marker's own output may lie in the assignment's folder. */
        private static boolean mayHoldData(Path folder, String name) {
            return Files.isDirectory(folder)
                    && !Submission.Builder.isJunkFolder(name)
                    && !name.equals(".marker")
                    && !Files.isDirectory(folder.resolve(".marker"));
        }

        /** As many as fit: first those that the code names in full, and then the smallest. */
        private SortedMap<String, byte[]> read() throws IOException {
            String all = String.join("\n", strings);
            Map<String, Boolean> guessed = new TreeMap<>();
            sizes.keySet().forEach(path -> guessed.put(path, !all.contains(path)));
            long room = MAX_BYTES
                    - certain.values().stream()
                            .mapToLong(content -> content.length)
                            .sum();
            SortedMap<String, byte[]> files = new TreeMap<>();
            for (Map.Entry<String, Long> file : sizes.entrySet().stream()
                    .sorted(Comparator.<Map.Entry<String, Long>, Boolean>comparing(
                                    entry -> guessed.getOrDefault(entry.getKey(), true))
                            .thenComparing(Map.Entry::getValue))
                    .toList()) {
                if (file.getValue() <= room && certain.size() + files.size() < MAX_FILES) {
                    files.put(file.getKey(), Files.readAllBytes(project.resolve(file.getKey())));
                    room -= file.getValue();
                }
            }
            return files;
        }
    }
}
