package marker.engine.reference;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import marker.common.BadInputException;
import marker.common.Quantities;
import marker.engine.assignment.Assignment;
import marker.engine.assignment.Part;
import marker.engine.run.SourcePlaces;
import marker.engine.syntax.SourceText;
import marker.protocol.code.BinaryFile;
import marker.protocol.code.Source;

/** What a suite finds in its working folder: with the reference, and then with a submission. */
final class WorkingFolder {
    /** Only files are placed, so a folder needs one. Git has the same need. */
    private static final String KEEPS_A_FOLDER = "/.gitkeep";

    private static final int MAX_TRIALS = 20;

    private final Part.OfTests part;
    private final List<SourceText> solution;
    private final SortedMap<String, byte[]> certain;
    private final ProjectData data;

    WorkingFolder(Assignment assignment, Part.OfTests part) {
        this.part = part;
        this.solution = Reference.sources(assignment, part);
        this.certain = part.suite().resources(part.language());
        this.data = ProjectData.of(assignment, part);
        if (certain.size() > ProjectData.MAX_FILES
                || certain.values().stream().mapToLong(bytes -> bytes.length).sum() > ProjectData.MAX_BYTES) {
            throw BadInputException.at(
                    assignment.file(),
                    part.line(),
                    "the resources and data files of the tests may come to "
                            + Quantities.showBytes(ProjectData.MAX_BYTES) + " and " + ProjectData.MAX_FILES
                            + " files; remove those that the tests do not need");
        }
    }

    /** All the data that the reference's run may need. */
    List<BinaryFile> offered() {
        Map<String, byte[]> files = new TreeMap<>(data.files());
        files.putAll(certain);
        return files.entrySet().stream()
                .map(file -> new BinaryFile(file.getKey(), file.getValue()))
                .toList();
    }

    /** The strings of the solution, which opens its files whichever tests run. */
    String namedBySolution() {
        return String.join(
                "\n",
                solution.stream()
                        .flatMap(source -> ProjectData.stringsIn(source).stream())
                        .toList());
    }

    List<BinaryFile> forReference(List<BinaryFile> offered) {
        List<BinaryFile> files = new ArrayList<>(offered);
        solution.forEach(
                source -> files.add(new BinaryFile(source.path(), source.text().getBytes(UTF_8))));
        return withFolders(files);
    }

    /**
     * Of the files that were offered to those tests, what a submission gets. It holds nothing of the solution.
     *
     * @param suffice runs the reference again with other files, and says whether the same tests pass
     */
    List<BinaryFile> forSubmissions(
            List<BinaryFile> offered, List<Source> tests, Set<String> read, Predicate<List<BinaryFile>> suffice) {
        List<String> strings = tests.stream()
                .flatMap(test -> ProjectData.stringsIn(part.language().source(test.name(), test.text())).stream())
                .toList();
        Predicate<BinaryFile> isUsed = file -> certain.containsKey(file.path()) || read.contains(file.path());
        // Code may also ask whether a file is there, or list a folder, and that leaves no trace.
        String code = String.join("\n", strings) + "\n" + namedBySolution();
        Map<String, String> namesOfUnread = new TreeMap<>();
        offered.stream()
                .filter(isUsed.negate())
                .forEach(file -> nameFor(file.path(), code).ifPresent(name -> namesOfUnread.put(file.path(), name)));
        Function<Set<String>, List<BinaryFile>> with = names -> offered.stream()
                .filter(isUsed.or(file -> names.contains(namesOfUnread.getOrDefault(file.path(), ""))))
                .toList();
        List<BinaryFile> files = new ArrayList<>(with.apply(neededOf(
                new TreeSet<>(namesOfUnread.values()), names -> suffice.test(forReference(with.apply(names))))));
        if (solution.stream().anyMatch(source -> read.contains(source.path()))
                || strings.stream()
                        .anyMatch(string ->
                                string.contains(part.language().layout().ending()))) {
            files.add(SourcePlaces.of(solution, part.language().layout()));
        }
        return withFolders(files);
    }

    /** The file itself, or else the nearest folder around it, if a string ends in its name. */
    private static Optional<String> nameFor(String path, String strings) {
        int slash = path.lastIndexOf('/');
        return Pattern.compile("[\"'/]" + Pattern.quote(path.substring(slash + 1)) + "/?[\"']")
                        .matcher(strings)
                        .find()
                ? Optional.of(path)
                : slash < 0 ? Optional.empty() : nameFor(path.substring(0, slash), strings);
    }

    /** Usually none is, which takes one trial. */
    private static Set<String> neededOf(Set<String> names, Predicate<Set<String>> suffice) {
        if (names.isEmpty() || suffice.test(Set.of())) {
            return Set.of();
        }
        Set<String> needed = new TreeSet<>(names);
        for (String name : names.stream().limit(MAX_TRIALS).toList()) {
            needed.remove(name);
            if (needed.isEmpty() || !suffice.test(needed)) {
                needed.add(name);
            }
        }
        return needed;
    }

    private List<BinaryFile> withFolders(List<BinaryFile> files) {
        return Stream.concat(
                        files.stream(),
                        data.folders().stream()
                                .filter(folder -> !("/" + folder + "/").contains("/hidden/"))
                                .filter(folder ->
                                        files.stream().noneMatch(file -> (file.path() + "/").startsWith(folder + "/")))
                                .map(folder -> new BinaryFile(folder + KEEPS_A_FOLDER, new byte[0])))
                .toList();
    }
}
