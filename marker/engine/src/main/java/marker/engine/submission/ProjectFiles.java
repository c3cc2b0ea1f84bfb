package marker.engine.submission;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import marker.engine.assignment.Language;
import marker.engine.lexing.Token;
import marker.engine.result.Note;
import marker.engine.syntax.JavaUnit;
import marker.engine.syntax.SourceText;

/** Tells a project's own sources from its tests, build files and copies, in the layouts of Maven, Gradle, sbt and IDEs. */
final class ProjectFiles {
    private static final Pattern CONVENTIONAL = Pattern.compile("(?s)((?:.*?/)??)src/main/(?:java|scala[^/]*)/(.*)");
    private static final Set<String> OUTPUT_FOLDERS =
            Set.of("target", "build", "buildsrc", "node_modules", ".mvn", ".gradle");
    private static final Set<String> OTHER_FOLDERS = Set.of("test", "tests", "out", "bin");
    private static final Pattern TEST_IMPORT =
            Pattern.compile("(org\\.junit|junit\\.framework|org\\.testng|munit|org\\.scalatest|org\\.scalacheck)\\b.*");

    private static final Pattern TEST_WORD = Pattern.compile(".*(Test|TestCase|TestFactory|Suite|Spec|Properties)");

    private static final Pattern SCALA_TYPE =
            Pattern.compile("(?mU)^(?:(?:case|sealed|abstract|final|open) ){0,3}(?:object|class|trait|enum) ++(\\w++)");

    private ProjectFiles() {}

    /** Whether the path alone shows that it is no source of the project's. */
    static boolean isOutside(String path) {
        String folded = "/" + path.toLowerCase(Locale.ROOT);
        return folded.matches(
                "(?s).*/(module|package)-info\\.java|.*/src/(test|it)/(java|scala)/.*|.*\\.test\\.scala|.*/project/[^/]*\\.scala");
    }

    static boolean isBuildOutput(String path) {
        return hasAny(path.substring(0, path.lastIndexOf('/') + 1), OUTPUT_FOLDERS);
    }

    /** Of two copies of one file, the one nearer the top counts. */
    static List<SourceText> among(List<SourceText> candidates, List<Note> notes) {
        boolean isConventional = candidates.stream()
                .anyMatch(source -> depthOf(source) == 0 && projectOf(source).isPresent());
        Map<String, SourceText> chosen = new LinkedHashMap<>();
        List<SourceText> own = candidates.stream()
                .filter(source -> projectOf(source)
                        .map(project -> !hasAny(project, OUTPUT_FOLDERS))
                        .orElseGet(() -> !isConventional && isOwnSource(source)))
                .sorted(Comparator.comparingInt(ProjectFiles::depthOf)
                        .thenComparing(source -> projectOf(source).isEmpty()))
                .toList();
        for (SourceText source : own) {
            SourceText first = chosen.putIfAbsent(packageOf(source) + "/" + source.fileName(), source);
            if (first != null && !first.text().equals(source.text())) {
                Note note = Note.of(Note.Kind.INFO, "Marked " + first.path() + " and not " + source.path() + ".")
                        .in(first.path());
                notes.add(depthOf(first) == depthOf(source) || projectOf(first).isEmpty() ? note.forStaff() : note);
            }
        }
        return List.copyOf(chosen.values());
    }

    /** The folder in which its package starts, with a slash at the end unless that is the top. */
    static String rootOf(SourceText source) {
        String folder = source.path().substring(0, source.path().lastIndexOf('/') + 1);
        String inPackage = packageOf(source).replace('.', '/') + "/";
        return ("/" + folder).endsWith("/" + inPackage)
                ? folder.substring(0, folder.length() - inPackage.length())
                : folder;
    }

    /** The classes, and in Scala the objects and traits, that stand in nothing else. */
    static List<String> typesOf(SourceText source, Language language) {
        if (language.isJava()) {
            return new JavaUnit(source).types();
        }
        return SCALA_TYPE
                .matcher(source.text())
                .results()
                .map(type -> type.group(1))
                .distinct()
                .toList();
    }

    static boolean isATest(SourceText source) {
        List<Token> tokens = source.tokens();
        // An IDE may have added an import that nothing uses.
        return IntStream.range(1, tokens.size())
                        .anyMatch(i -> Set.of("@", "extends")
                                        .contains(tokens.get(i - 1).text())
                                && TEST_WORD.matcher(nameAfter(tokens, i - 1)).matches())
                && IntStream.range(0, tokens.size())
                        .anyMatch(i -> tokens.get(i).is("import")
                                && TEST_IMPORT.matcher(nameAfter(tokens, i)).matches());
    }

    private static boolean isOwnSource(SourceText source) {
        return !hasAny(rootOf(source), OUTPUT_FOLDERS) && !hasAny(rootOf(source), OTHER_FOLDERS) && !isATest(source);
    }

    static String packageOf(SourceText source) {
        List<Token> tokens = source.tokens();
        return !tokens.isEmpty() && tokens.get(0).is("package") ? nameAfter(tokens, 0) : "";
    }

    private static String nameAfter(List<Token> tokens, int keyword) {
        int index = keyword + 1 < tokens.size() && tokens.get(keyword + 1).is("static") ? keyword + 2 : keyword + 1;
        StringBuilder name =
                new StringBuilder(index < tokens.size() ? tokens.get(index).name() : "");
        for (; index + 2 < tokens.size() && tokens.get(index + 1).is("."); index += 2) {
            name.append('.').append(tokens.get(index + 2).name());
        }
        return name.toString();
    }

    /** The folder in front of `src/main`, if it lies under one. */
    private static Optional<String> projectOf(SourceText source) {
        return Optional.of(CONVENTIONAL.matcher(source.path()))
                .filter(Matcher::matches)
                .map(layout -> layout.group(1));
    }

    /** Of the project that it is in. */
    private static int depthOf(SourceText source) {
        return (int) projectOf(source)
                .orElseGet(() -> rootOf(source).replaceFirst("(^|(?<=/))src/$", ""))
                .chars()
                .filter(c -> c == '/')
                .count();
    }

    private static boolean hasAny(String folder, Set<String> names) {
        return Stream.of(folder.toLowerCase(Locale.ROOT).split("/", -1)).anyMatch(names::contains);
    }
}
