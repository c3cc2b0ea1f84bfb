package marker.jvm;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import marker.engine.language.SourceLayout;
import marker.engine.result.Note;
import marker.engine.syntax.SourceText;
import marker.engine.syntax.Token;

/** The layouts of Maven, Gradle, sbt and IDEs. */
public abstract class JvmLayout implements SourceLayout {
    private static final Pattern CONVENTIONAL = Pattern.compile("(?s)((?:.*?/)??)src/main/(?:java|scala[^/]*)/(.*)");

    private static final Pattern TEST_IMPORT =
            Pattern.compile("(org\\.junit|junit\\.framework|org\\.testng|munit|org\\.scalatest|org\\.scalacheck)\\b.*");

    private static final Pattern TEST_WORD =
            Pattern.compile(".*(Test|TestCase|TestFactory|TestTemplate|Theory|RunWith|Suite|Spec|Properties)");

    private static final Pattern JUNIT_3_SUITE = Pattern.compile("(junit\\.framework\\.)?TestSuite");

    private static final String DIRECTIVE = "//> using";

    /** Whether a build tool keeps something other than the project's sources there. */
    public static boolean isBesideTheSources(String path) {
        String folded = "/" + path.toLowerCase(Locale.ROOT);
        return folded.matches(
                "(?s).*/(module|package)-info\\.java|.*/src/(test|it)/(java|scala)/.*|.*\\.test\\.scala|.*/project/[^/]*\\.scala");
    }

    @Override
    public boolean findsCodeByPath() {
        return false;
    }

    @Override
    public String usualFolder() {
        return "src/main/" + ending().substring(1);
    }

    @Override
    public Optional<String> projectOf(String path) {
        return Optional.of(CONVENTIONAL.matcher(path)).filter(Matcher::matches).map(layout -> layout.group(1));
    }

    @Override
    public List<Note> notesOn(SourceText source) {
        return source.text().lines().noneMatch(line -> line.startsWith(DIRECTIVE))
                ? List.of()
                : List.of(source.note(
                        Note.Kind.FORGIVEN,
                        "The scala-cli directives were ignored: the assignment chooses the compiler and libraries.",
                        source.text().indexOf(DIRECTIVE)));
    }

    @Override
    public boolean isOutside(String path) {
        return isBesideTheSources(path);
    }

    @Override
    public boolean isATest(SourceText source) {
        return hasTests(source);
    }

    /** An IDE may have added an import that nothing uses, so an import is not enough. */
    public static boolean hasTests(SourceText source) {
        List<Token> tokens = source.tokens();
        return IntStream.range(1, tokens.size())
                        .anyMatch(i -> Set.of("@", "extends", "new")
                                        .contains(tokens.get(i - 1).text())
                                && (tokens.get(i - 1).is("new") ? JUNIT_3_SUITE : TEST_WORD)
                                        .matcher(nameAfter(tokens, i - 1))
                                        .matches())
                && namesATestFramework(tokens);
    }

    public static boolean namesATestFramework(List<Token> tokens) {
        return IntStream.range(0, tokens.size())
                .anyMatch(i ->
                        Set.of("import", "@", "extends").contains(tokens.get(i).text())
                                && TEST_IMPORT.matcher(nameAfter(tokens, i)).matches());
    }

    @Override
    public String packageOf(SourceText source) {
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
}
